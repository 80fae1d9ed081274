import { InvalidArgumentError } from 'commander';

export function parseHttpPort(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : Infinity;
  if (port <= 65_535) return port;
  throw new InvalidArgumentError(
    'Give a number from 0 to 65535. The serial port is `port` under [bridge] in the unit file.',
  );
}
