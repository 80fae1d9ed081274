import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import { z } from 'zod';
import { InputError } from '../input-error.js';

/** Reads a TOML file and checks it against a schema whose keys are lower case. */
export function readTomlFile<Schema extends z.ZodType>(
  file: string,
  schema: Schema,
): z.output<Schema> {
  const result = schema.safeParse(parse(readFileSync(file, 'utf8')));
  if (!result.success) throw new InputError(z.prettifyError(result.error), { file });
  return result.data;
}
