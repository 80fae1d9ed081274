// Bundles each command, and the library, with what it imports, since finding hundreds of files is a third of a start.
// esbuild would turn every top-level `const` into a `var`, which costs the monitor a tenth of its speed.
import { build } from 'rolldown';

const common = {
  platform: 'node',
  // Every command needs these three, and under a third of zod. finish-dist.ts gives their notices.
  external: (name) => !/^(\.|\/|[a-z]:|(zod|commander|smol-toml)$)/i.test(name),
};
const output = {
  dir: 'dist/cli',
  format: 'esm',
  comments: { jsdoc: false },
  // V8 looks the global up on any path not yet taken, and then boxes every number that meets it.
  intro: 'const NaN = 0 / 0;',
};

await build({
  ...common,
  input: { main: 'src/cli/main.ts', 'library/index': 'src/cli/library/index.ts' },
  output: {
    ...output,
    // Left alone, these would be cut into dozens of pieces, which nearly every command then loads.
    codeSplitting: { groups: [{ name: 'core', test: /src[\\/](railway|monitor)[\\/]/ }] },
  },
});

// By itself, or the thread would load the whole monitor while `analyze` waits for it.
await build({ ...common, input: { 'trace-thread': 'src/io/trace/read-ahead/thread.ts' }, output });
