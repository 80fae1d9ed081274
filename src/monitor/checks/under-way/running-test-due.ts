import { joinTexts } from '../../../base/text.js';
import type { Range } from '../../../railway/norms/norms.js';
import { isFreight } from '../../../railway/train.js';
import type { MonitorEvent } from '../../episodes/events.js';
import { triesBrakes } from '../../episodes/untested.js';
import { Check } from '../check.js';
import type { Report } from '../outcomes.js';
import { underWayMessages as messages } from './words.js';

/** A site is announced this far ahead, which leaves time to reach its speed. */
export const ANNOUNCE_SITE_M = 2000;

/** 6.1: in winter the brakes are tried at intervals, and in any season before a long descent. */
export class RunningTestDue extends Check {
  static readonly check = 'running-test-due';
  static readonly needs = ['brake_pipe', 'speed_kmh'] as const;

  private stage: 'quiet' | 'reminded' | 'failed' = 'quiet';
  private owedBeforeStop = false;
  private announcedKm: number | null = null;

  onEvent(event: MonitorEvent): void {
    const { descent } = this.situation.norms.runningTest.due;
    if (event.type === 'running-test-made') {
      this.onTestMade();
    } else if (triesBrakes(event)) {
      this.restart();
    } else if (event.type === 'descent-ahead') {
      const long = event.permille > descent.over_permille && event.lengthKm > descent.over_km;
      if (!long || this.episodes.untested.forS < descent.after_min * 60) return;
      this.owedBeforeStop = true;
      this.out.conclude({ type: 'running-test-owed' });
      this.out.raise('test-due', 'descent', messages.testBeforeDescent);
    } else if (event.type === 'stopped' && this.owedBeforeStop) {
      this.owedBeforeStop = false;
      this.out.clear('test-due', 'descent');
      this.report({
        verdict: 'fail',
        reason: messages.descentUntested,
        limit: descent.after_min * 60,
      });
    }
  }

  onSecond(): void {
    const { testBrakings, untested } = this.episodes;
    if (!this.estimates.motion.moving) return;
    if (testBrakings.owed) this.announceSite();

    const minutes = this.intervalMin();
    if (!minutes || untested.forS < minutes.least * 60 || !this.situation.winter) return;
    if (this.stage === 'quiet') {
      this.stage = 'reminded';
      this.out.conclude({ type: 'running-test-owed', byClock: true });
      this.out.raise('test-due', 'winter', messages.winterTestDue(minutes));
    }
    // A test that was begun in time is given the chance to finish.
    if (this.stage === 'reminded' && untested.forS > minutes.most * 60 && !testBrakings.isOn) {
      this.stage = 'failed';
      this.report({
        verdict: 'fail',
        reason: messages.winterTestMissed(minutes.most),
        limit: minutes.most * 60,
      });
    }
  }

  private intervalMin(): Range | null {
    const { train, norms, engineAlone, shunting } = this.situation;
    if (!train || engineAlone || shunting) return null;
    return isFreight(train)
      ? norms.runningTest.due.freight_min
      : norms.runningTest.due.passenger_min;
  }

  private announceSite(): void {
    const site = this.estimates.position.nextSite();
    if (!site || site.aheadM > ANNOUNCE_SITE_M || site.km === this.announcedKm) return;
    this.announcedKm = site.km;
    this.out.announce('test-due', 'site', messages.siteAhead(site));
  }

  private onTestMade(): void {
    const minutes = this.intervalMin();
    const { ended } = this.episodes.untested;
    const inTime = { verdict: 'pass', reason: messages.testedInTime(ended.forS) } as const;
    if (this.stage === 'reminded' && minutes)
      this.report({ ...inTime, limit: minutes.most * 60 }, ended);
    else if (this.owedBeforeStop) this.report(inTime, ended);
    this.restart();
  }

  private restart(): void {
    this.stage = 'quiet';
    this.owedBeforeStop = false;
    for (const cause of ['winter', 'descent', 'site']) this.out.clear('test-due', cause);
  }

  /** An electro-pneumatic test that was not armed goes unseen. */
  private report(
    judgement: Pick<Report, 'verdict' | 'reason' | 'limit'>,
    { forS, countedFromS }: { forS: number; countedFromS: number } = this.episodes.untested,
  ): void {
    const { timeS, norms, startedS } = this.situation;
    const startS = Math.max(startedS, timeS - forS);
    const { clause } = norms.runningTest.due;
    const unseen = judgement.verdict === 'fail' && this.episodes.testBrakings.mayHaveMissed(startS);
    this.out.reportStep({
      check: 'running-test-due',
      startS,
      partlyUnseen: this.sensors.unseenUntilS > countedFromS,
      value: forS,
      uncertainty: 1,
      unit: 's',
      clause,
      ...judgement,
      ...(unseen && {
        verdict: 'inconclusive',
        reason: joinTexts([judgement.reason, messages.maybeElectric], ' '),
      }),
    });
  }
}
