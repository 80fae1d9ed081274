import { InvalidArgumentError } from 'commander';

export function parseHttpPort(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : Infinity;
  if (port > 65_535) throw new InvalidArgumentError('An HTTP port is a number from 0 to 65535.');
  return port;
}
