import { commonMessages } from '../../messages/common.js';
import { runningTestMessages as messages } from '../../messages/running-test.js';
import type { Text } from '../../messages/text.js';
import type { DistanceLimits } from '../../norms/running-test.js';
import { round } from '../../numbers.js';
import type { Verdict } from '../finding.js';
import type { Train } from '../train.js';
import type { Distance } from './speed-loss.js';
import { isTooClose } from './too-close.js';

export interface DistanceJudgement {
  verdict: Verdict;
  reason: Text;
  /** The test was made as the order asks, so there is no call to repeat it. */
  complete: boolean;
}

/** The verdict on a test that lost its speed without having failed on the way. */
export function judgeDistance(
  train: Train | null,
  limits: DistanceLimits,
  { distanceM, uncertaintyM }: Distance,
): DistanceJudgement {
  const metres = round(distanceM, 1);
  if (limits.fullM === null) {
    const hasTable = train !== null && train.kind !== 'light-engine';
    const reason = hasTable ? messages.outsideTable(metres) : commonMessages.noNorm(train);
    return { verdict: 'inconclusive', reason, complete: !hasTable };
  }
  const { fullM, reducedM } = limits;
  if (isTooClose(metres, uncertaintyM, fullM) || isTooClose(metres, uncertaintyM, reducedM)) {
    return { verdict: 'inconclusive', reason: commonMessages.tooClose, complete: false };
  }
  if (metres <= fullM)
    return { verdict: 'pass', reason: messages.passed(metres, fullM), complete: true };
  if (limits.basis !== 'descent-unknown') {
    return { verdict: 'restricted', reason: messages.restricted(metres, fullM), complete: true };
  }
  const passesFrom = limits.fullByDescent.find((column) => metres <= column.fullM);
  const reason = messages.descentUnknown(metres, passesFrom?.descentPermille ?? null);
  return { verdict: 'inconclusive', reason, complete: true };
}
