import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'hil-tests/**/*.test.ts'],
    // serialport aborts the process inside a worker thread.
    pool: 'forks',
    // Only a guard against hangs: no test depends on how fast the machine is.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
