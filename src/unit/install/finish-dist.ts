// The last step of the build.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../base/package-path.js';
import { copyPackage } from './copy-tree.js';
import { planDependencies } from './dependencies.js';
import { noticeOf, packagesAmong } from './notices.js';

/** nanotimer has no licence, and only johnny-five's Piezo, which the panel never uses, needs it. */
const LEFT_OUT = join('node_modules', 'nanotimer');
const NO_PIEZO = `module.exports = class Piezo {
  constructor() {
    throw new Error('this copy of johnny-five has no Piezo');
  }
};
`;

/**
 * Copies johnny-five into dist/node_modules, without its optional packages, and gives the notices.
 *
 * npm ignores the `overrides` of a package that it installs, so as an ordinary dependency
 * johnny-five would fetch and compile serialport 8 on every Pi. `bundleDependencies` is no way
 * out: together with that override it sends `npm install` into an endless loop.
 */
function shipJohnnyFive(): string[] {
  const source = packagePath('node_modules/johnny-five');
  const copy = packagePath('dist/node_modules/johnny-five');
  const plan = new Map([['.', source], ...planDependencies(source, 'dropped')]);
  plan.delete(LEFT_OUT);
  for (const [place, folder] of plan) copyPackage(folder, join(copy, place));
  writeFileSync(join(copy, 'lib/piezo.js'), NO_PIEZO);
  return [...plan.values()].map(noticeOf);
}

/** A page's script travels alone, as in a report, so it carries the notices of what is in it. */
function markBundles(): string[] {
  const metafile = packagePath('dist/bundles.json');
  const { outputs } = JSON.parse(readFileSync(metafile, 'utf8')) as {
    outputs: Record<string, { inputs: object }>;
  };
  rmSync(metafile);
  return Object.entries(outputs).flatMap(([path, { inputs }]) => {
    const notices = packagesAmong(Object.keys(inputs)).map(packagePath).map(noticeOf);
    if (path.endsWith('.js')) {
      const comments = notices.map((notice) => `/*! ${notice}*/\n`).join('');
      writeFileSync(packagePath(path), comments + readFileSync(packagePath(path), 'utf8'));
    }
    return notices;
  });
}

const avrLibc = readFileSync(packagePath('docs/licences/avr-libc.txt'), 'utf8');
const notices = new Set([
  'brakewatch carries copies of the following. Its other dependencies come from npm, each with its licence.\n',
  ...shipJohnnyFive(),
  ...markBundles(),
  ...['zod', 'commander', 'smol-toml'].map((name) => noticeOf(packagePath(`node_modules/${name}`))),
  `avr-libc, in the firmware images\n\n${avrLibc}`,
]);
writeFileSync(
  packagePath('dist/THIRD-PARTY-NOTICES.txt'),
  [...notices].join(`\n${'-'.repeat(80)}\n\n`),
);
// `npm link` makes the program executable only once, and each build writes it anew.
chmodSync(packagePath('dist/cli/main.js'), 0o755);
