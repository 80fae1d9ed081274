// False alarms on healthy trips of the train model, and how well each injected fault is caught.
import { createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Command, InvalidArgumentError, Option } from 'commander';
import { stringify } from 'smol-toml';
import { round } from '../../src/base/numbers.js';
import { loadNorms } from '../../src/railway/norms/load.js';
import { judge } from '../../src/rig/scenario/judge.js';
import { MODEL_SIGNALS } from '../../src/rig/scenario/playback.js';
import { traceLines } from '../../src/rig/scenario/trace.js';
import { FAULTS, type Fault } from '../../src/rig/trips/faults.js';
import { delayS, falseAlarms, falseFindings } from '../../src/rig/trips/score.js';
import {
  faultyTrip,
  healthyTrip,
  THREE_SIGNALS,
  type Trip,
  type TripOptions,
} from '../../src/rig/trips/trip.js';

const SENSOR_SETS: Record<string, TripOptions['signals']> = {
  all: MODEL_SIGNALS,
  three: THREE_SIGNALS,
};

const norms = loadNorms();

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function describe({ plan, sampling }: Trip): string {
  const { duty, train, winter, settings } = plan;
  const season = winter ? 'winter' : 'summer';
  return `${duty}, ${train.locomotive}, ${train.axles} axles, ${settings.start}, ${season}, ${sampling.signals.length} signals`;
}

function measureHealthy(seeds: number[], tripOptions: TripOptions): number {
  let hours = 0;
  let threeSensorTrips = 0;
  let falseWarnings = 0;
  let falseFaults = 0;
  let falseFails = 0;
  for (const seed of seeds) {
    const trip = healthyTrip(seed, tripOptions);
    const judgement = judge(trip, norms, trip.sampling);
    hours += judgement.durationS / 3600;
    if (trip.sampling.signals === THREE_SIGNALS) threeSensorTrips += 1;
    for (const { alarm, level, raisedS, reason } of falseAlarms(trip, judgement)) {
      if (level === 'fault') falseFaults += 1;
      else falseWarnings += 1;
      console.log(`seed ${seed} (${describe(trip)}) at ${raisedS} s: ${alarm}: ${reason.en}`);
    }
    for (const { check, endS, reason } of falseFindings(judgement)) {
      falseFails += 1;
      console.log(`seed ${seed} (${describe(trip)}) at ${endS} s: ${check} failed: ${reason.en}`);
    }
  }
  console.log(
    `${seeds.length} healthy trips (${threeSensorTrips} with three sensors), ${hours.toFixed(0)} hours: ` +
      `${falseWarnings} false warnings or emergencies, ${falseFaults} false faults, ${falseFails} false failed findings\n`,
  );
  return falseWarnings + falseFaults + falseFails;
}

function measureFaults(faults: readonly Fault[], seeds: number[], tripOptions: TripOptions): void {
  console.log(
    '| fault | sensors | shown by | caught | median delay | longest | counted from | missed seeds |',
  );
  console.log('|---|---|---|---|---|---|---|---|');
  for (const fault of faults) {
    measureFault(fault, seeds, tripOptions);
    if (fault.shownBy === 'brake-pipe-break' && !tripOptions.signals) {
      measureFault(fault, seeds, { ...tripOptions, signals: THREE_SIGNALS });
    }
  }
}

function measureFault(fault: Fault, seeds: number[], tripOptions: TripOptions): void {
  const delays: number[] = [];
  const missed: number[] = [];
  for (const seed of seeds) {
    const trip = faultyTrip(seed, fault, tripOptions);
    const delay = delayS(fault, judge(trip, norms, trip.sampling));
    if (delay === null) missed.push(seed);
    else delays.push(delay);
  }
  delays.sort((a, b) => a - b);
  const [median, longest] = [delays[delays.length >> 1], delays.at(-1)].map((delay) =>
    delay === undefined ? '' : `${delay.toFixed(1)} s`,
  );
  const sensors = tripOptions.signals === THREE_SIGNALS ? 'three' : 'all';
  const caught = `${delays.length} of ${seeds.length}`;
  const misses = delays.length === 0 ? 'all' : missed.join(' ');
  const shownBy =
    typeof fault.shownBy === 'string'
      ? fault.shownBy
      : Object.entries(fault.shownBy).flat().join(' ');
  const cells = [fault.name, sensors, shownBy, caught, median, longest, fault.onset, misses];
  console.log(`| ${cells.join(' | ')} |`);
}

function show(trip: Trip): void {
  const { findings, alarms, cues } = judge(trip, norms, trip.sampling);
  const rows: [number, string][] = [
    ...cues.map((cue) => [cue.timeS, cue.type === 'event' ? JSON.stringify(cue.event) : cue.type]),
    ...findings.map(({ endS, check, verdict, reason }) => [
      endS,
      `${check} ${verdict}: ${reason.en}`,
    ]),
    ...alarms.map(({ raisedS, alarm, reason }) => [raisedS, `ALARM ${alarm}: ${reason.en}`]),
  ] as [number, string][];
  console.log(describe(trip));
  console.log(
    JSON.stringify(trip.settings, (_, value) =>
      typeof value === 'number' ? round(value, 3) : value,
    ),
  );
  for (const [timeS, text] of rows.sort((a, b) => a[0] - b[0])) {
    console.log(`${timeS.toFixed(1).padStart(8)}  ${text}`);
  }
}

async function dump(trip: Trip, file: string): Promise<void> {
  await pipeline(Readable.from(traceLines(trip, trip.sampling)), createWriteStream(file));
  const keys = Object.entries(trip.train).map(([key, value]) => [
    key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    value,
  ]);
  await writeFile(`${file}.toml`, stringify(Object.fromEntries(keys)));
}

const options = new Command('trips')
  .option('--healthy <count>', 'healthy trips', wholeNumber, 200)
  .option('--faulty <count>', 'trips with each fault', wholeNumber, 20)
  .option('--first-seed <seed>', 'where the seeds start', wholeNumber, 1)
  .addOption(new Option('--fault <name>', 'this fault only').choices(FAULTS.map((f) => f.name)))
  .option('--plain', 'the plain model, and drivers with no habits')
  .addOption(new Option('--sensors <set>', 'these on every trip').choices(Object.keys(SENSOR_SETS)))
  .option('--seed <seed>', 'show what the monitor says on this one trip', wholeNumber)
  .option('--trace <file>', 'with --seed: write the trip to FILE and its train to FILE.toml')
  .parse()
  .opts();
const fault = FAULTS.find(({ name }) => name === options.fault);
const tripOptions = { plain: options.plain, signals: SENSOR_SETS[options.sensors] };
const seeds = (count: number): number[] =>
  Array.from({ length: count }, (_, index) => options.firstSeed + index);

if (options.seed !== undefined) {
  const trip = fault
    ? faultyTrip(options.seed, fault, tripOptions)
    : healthyTrip(options.seed, tripOptions);
  show(trip);
  if (options.trace) await dump(trip, options.trace);
} else {
  if (!fault && measureHealthy(seeds(options.healthy), tripOptions) > 0) process.exitCode = 1;
  if (options.faulty > 0)
    measureFaults(fault ? [fault] : FAULTS, seeds(options.faulty), tripOptions);
}
