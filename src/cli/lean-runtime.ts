// Imported first by `run`, so that it holds while the rest loads.
import { setFlagsFromString } from 'node:v8';
import { keepNurserySmall } from './nursery.js';

keepNurserySmall();
// At 50 samples a second, V8 would leave their code unoptimised for many minutes. Node 22 has no such flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=8000');
