import { STAGES } from '../../monitor/checks/acceptance/stages.js';
import type { Unit } from '../../railway/finding.js';
import { DAY_MS, trendOf, type Measurement, type Trend } from '../trips/trend.js';
import type { Database } from './database.js';
import type { Filter } from './queries/filter.js';
import { gradeAt } from './schema.js';

/** The checks of the locomotive itself. Any other depends on the train, and foretells nothing. */
export const LOCOMOTIVE_CHECKS: readonly string[] = STAGES.full.flatMap(({ checks }) => checks);

export interface Series {
  name: string;
  unit: Unit;
  /** Oldest first. */
  measurements: (Measurement & { trip: string })[];
  trend: Trend | null;
}

type Row = [
  trip: string,
  atMs: number,
  name: string,
  unit: Unit,
  grade: number,
  value: number,
  least: number | null,
  most: number | null,
  bound: number | null,
];

/**
 * One locomotive's measurements, a check at a time, with one for each trip. With no `fromMs`, they
 * are those of the year up to its latest trip.
 */
export function seriesOf(
  db: Database,
  unit: string,
  period: Pick<Filter, 'fromMs' | 'toMs'> = {},
): Series[] {
  const { toMs = Infinity } = period;
  const latest = db.one<{ ms: number | null }>(
    'SELECT max(sortMs) AS ms FROM trips WHERE unit = :unit AND sortMs < :toMs',
    { unit, toMs },
  );
  const { fromMs = (latest?.ms ?? 0) - 365 * DAY_MS } = period;
  const rows = db.allAsLists<Row>(
    `SELECT id, startMs, name, c.unit, grade, value, least, most, bound
     FROM trips t JOIN tripChecks c ON c.trip = t.number
     WHERE t.unit = :unit AND sortMs >= :fromMs AND sortMs < :toMs
       AND startMs IS NOT NULL AND value IS NOT NULL
     ORDER BY sortMs`,
    { unit, fromMs, toMs },
  );
  const byName = new Map<string, Series>();
  for (const [trip, atMs, name, unit, grade, value, least, most, bound] of rows) {
    const series = byName.get(name) ?? { name, unit, measurements: [], trend: null };
    byName.set(name, series);
    if (unit !== series.unit) continue;
    series.measurements.push({ trip, atMs, value, grade: gradeAt(grade), least, most, bound });
  }
  return [...byName.values()].map((series) =>
    LOCOMOTIVE_CHECKS.includes(series.name)
      ? { ...series, trend: trendOf(series.measurements) }
      : series,
  );
}

/** So that the list of locomotives need not fit every trend. */
export function indexForecasts(db: Database, unit: string): void {
  db.run('DELETE FROM forecasts WHERE unit = :unit', { unit });
  for (const { name, trend } of seriesOf(db, unit)) {
    if (trend?.crossing) db.put('forecasts', { unit, name, crossesMs: trend.crossing.atMs });
  }
}
