// Bundles each command, and the library, with what it imports, since finding hundreds of files is a third of a start.
// esbuild would turn every top-level `const` into a `var`, which costs the monitor a tenth of its speed.
import { resolve } from 'node:path';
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

const importLists = new Map();

/** The modules that a file of `src/cli` needs before it can run. */
function importsOf(file, graph) {
  if (importLists.has(file)) return importLists.get(file);
  const importedBy = (id) => graph.getModuleInfo(id)?.importedIds ?? [];
  const found = new Set(importedBy(resolve('src/cli', file)));
  for (const id of found) for (const next of importedBy(id)) found.add(next);
  importLists.set(file, found);
  return found;
}

/**
 * Left alone, what `analyze` shares with other commands would be cut into dozens of files. It is
 * three: what starts the reading, what the daemon needs too, and what the daemon must be spared.
 */
function chunkOf(id, graph) {
  if (!importsOf('run-analysis.ts', graph).has(id)) return null;
  if (importsOf('analyze.ts', graph).has(id)) return 'start';
  if (importsOf('main.ts', graph).has(id)) return 'start';
  return importsOf('run.ts', graph).has(id) ? 'core' : 'analysis';
}

await build({
  ...common,
  input: { main: 'src/cli/main.ts', 'library/index': 'src/cli/library/index.ts' },
  preserveEntrySignatures: 'allow-extension',
  output: {
    ...output,
    codeSplitting: {
      groups: [{ name: chunkOf, debugName: 'analyze' }],
      includeDependenciesRecursively: false,
    },
  },
});

// By itself, or the thread would load the whole monitor while `analyze` waits for it.
await build({ ...common, input: { 'trace-thread': 'src/io/trace/read-ahead/thread.ts' }, output });
