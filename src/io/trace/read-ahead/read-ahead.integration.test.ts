import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { saveFolder } from '../../../base/files/testing/saved-files.js';
import { workbook } from '../../../base/files/testing/workbooks.js';
import { InputError } from '../../../base/input-error.js';
import { packagePath } from '../../../base/package-path.js';
import { SIGNALS } from '../../../railway/signals.js';
import { openTraceFile } from '../trace.js';
import { giveHeadStart, READ_AHEAD_FROM_BYTES } from './head-start.js';
import { openReadingAhead } from './read-ahead.js';
import { SHELF_SAMPLES } from './shelf.js';

const HEADER = `timestamp,${SIGNALS.join()},event\n`;

/** Every column differs, with empty cells, invalid ones and events among them. */
function rows(count) {
  return Array.from({ length: count }, (_, row) => {
    const time = new Date(Date.UTC(2024, 0, 31) + 100 * row).toISOString().slice(0, -1);
    const cells = [5 + (row % 997) / 1e4, 8.5, 5.1, 0.02, -(row % 89) / 100, 0, 'green', 1];
    if (row % 7 === 3) cells[row % 8] = '';
    if (row % 5003 === 9) cells[row % 5] = 'ovf';
    return `${time},${cells.join()},${row % 4099 === 5 ? 'ack' : ''}\n`;
  }).join('');
}

const save = (content, name = 't.csv') => join(saveFolder({ [name]: content }), name);

async function read(open, file, options = {}) {
  const inputs = [];
  let progress;
  const trace = await open(file, options, (...bytes) => (progress = bytes));
  const notes = await trace.play((input) => inputs.push(input));
  return { signals: trace.signals, inputs, notes, progress };
}

it.each([1, SHELF_SAMPLES, 2.5 * SHELF_SAMPLES])(
  'gives what one thread gives, for %i rows and half of another',
  async (count) => {
    const file = save(`${HEADER}${rows(count)}2024-01-`);
    const ahead = await read(openReadingAhead, file);
    expect(ahead.inputs.filter(({ type }) => type === 'sample')).toHaveLength(count);
    expect(ahead.notes).not.toEqual([]);
    expect(ahead).toEqual(await read(openTraceFile, file));
  },
);

it('takes the chosen columns, and a workbook', async () => {
  const sheet = [
    ['time_s', 'P1'],
    [0, 490.3325],
  ];
  const options = { column: ['brake_pipe=P1:kPa'] };
  const { inputs } = await read(openReadingAhead, save(workbook({ sheet }), 't.xlsx'), options);
  expect(inputs).toMatchObject([{ readings: { brake_pipe: expect.closeTo(5) } }]);
});

it('goes on from a head start once, and only for the same file and options', async () => {
  const file = save('time_s,brake_pipe,P1\n0,5,4\n');
  const pipeIn = async (...order) =>
    (await read(openReadingAhead, ...order)).inputs.map(({ readings }) => readings.brake_pipe);
  giveHeadStart(file, {});
  expect(await pipeIn(save('time_s,brake_pipe\n0,3\n'))).toEqual([3]);
  expect(await pipeIn(file, { column: ['brake_pipe=P1'] })).toEqual([4]);
  expect(await pipeIn(file)).toEqual([5]);
  expect(await pipeIn(file)).toEqual([5]);
});

it.each([
  ['header', 'a,b\n1,2\n'],
  ['cell', `${HEADER}${rows(2 * SHELF_SAMPLES)}2024-02-01T00:00:00,five,8,5,0,0,0,green,1,\n`],
])('refuses a bad %s in the same words', async (_, content) => {
  const file = save(content);
  const ahead = await read(openReadingAhead, file).catch((error) => error);
  expect(ahead).toBeInstanceOf(InputError);
  expect(ahead.text).toEqual((await read(openTraceFile, file).catch((error) => error)).text);
});

it('passes on an error of whoever takes the samples', async () => {
  const trace = await openReadingAhead(save(HEADER + rows(2 * SHELF_SAMPLES)), {}, () => {});
  const playing = trace.play(() => {
    throw new Error('no room');
  });
  await expect(playing).rejects.toThrow('no room');
});

it.each([
  ['the library has judged a long trace', 'cli/library/index.js', 'analyze(FILE)'],
  ['a trace was never played', 'io/trace/read-ahead/read-ahead.js', 'openReadingAhead(FILE, {})'],
])('lets a program end once %s', (_, module, call) => {
  const file = save(HEADER + rows(READ_AHEAD_FROM_BYTES / 50));
  const program = `const FILE = process.argv[1];
    const { signals } = await (await import(process.argv[2])).${call};
    console.log(Object.keys(signals).length);`;
  const words = ['--input-type=module', '--eval', program, file, packagePath(`dist/${module}`)];
  const run = spawnSync(process.execPath, words, { encoding: 'utf8', timeout: 120_000 });
  expect(run).toMatchObject({ status: 0, stdout: `${SIGNALS.length}\n`, stderr: '' });
});

it('has the command judge a long trace, and end if it refuses an option first', () => {
  const file = save(HEADER + rows(READ_AHEAD_FROM_BYTES / 50));
  const analyze = (...words) =>
    spawnSync(process.execPath, [packagePath('dist/cli/main.js'), 'analyze', file, ...words], {
      encoding: 'utf8',
      timeout: 120_000,
    });
  const judged = analyze('--json');
  expect(JSON.parse(judged.stdout).duration_s).toBeCloseTo(READ_AHEAD_FROM_BYTES / 500, -1);
  expect(judged.stderr).toContain('Reading t.csv: 100%');
  expect(analyze('--train', `${file}.toml`)).toMatchObject({ status: 2 });
  const misspelt = analyze('--column', 'brake_pipe');
  expect(misspelt.status).toBe(2);
  expect(misspelt.stderr).toMatch(/^brakewatch: .*brake_pipe.*\n$/);
});
