import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // serialport aborts the process inside a worker thread.
    pool: 'forks',
    maxWorkers: '100%',
    // Only a guard against hangs: no test depends on how fast the machine is.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      // Loading the same modules afresh for each small file would take longer than its tests.
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'], isolate: false } },
      { extends: true, test: { name: 'hil', include: ['hil-tests/**/*.test.ts'] } },
    ],
  },
});
