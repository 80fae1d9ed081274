import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../../input-error.js';

/**
 * Refuses now what could not be written after a long run. An earlier result of the same kind is
 * replaced, but a slip of the hand must not replace a unit file or a trace.
 */
export function checkResultFile(file: string, beginning: string): void {
  describingFailure(file, () => {
    const exists = existsSync(file);
    accessSync(exists ? file : dirname(file), constants.W_OK);
    if (!exists) return;
    const stats = statSync(file);
    if (stats.isDirectory()) throw new InputError('this is a folder; name a file', { file });
    if (stats.size > 0 && !readFileSync(file, 'latin1').startsWith(beginning)) {
      throw new InputError('this file holds something else, and is left as it is', { file });
    }
  });
}

export function writeResultFile(file: string, text: string): void {
  describingFailure(file, () => {
    writeFileSync(file, text);
  });
}

function describingFailure(file: string, call: () => void): void {
  try {
    call();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const cause = code === 'ENOENT' ? 'its folder does not exist' : message;
    throw new InputError(`it cannot be written: ${cause}`, { file });
  }
}
