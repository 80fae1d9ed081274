import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find((candidate) => {
    try {
      accessSync(candidate, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** For `describe.skipIf`: says what is skipped and why. CI installs everything, so there it throws. */
export function lacks(available: unknown, what: string, needs: string): boolean {
  if (available) return false;
  if (process.env.BRAKEWATCH_REQUIRE_ALL === '1') throw new Error(`${what} need ${needs}`);
  process.stderr.write(`Skipped ${what}: they need ${needs}.\n`);
  return true;
}
