import { round } from '../../../../base/numbers.js';
import { joinTexts, type Text } from '../../../../base/text.js';
import type { MonitorMemory } from '../../../../railway/memory.js';
import type { DistanceLimits } from '../../../../railway/norms/running-test.js';
import type { MonitorState } from '../../../../railway/state.js';
import type { MonitorEvent } from '../../../episodes/events.js';
import type { TestBraking } from '../../../episodes/kinds.js';
import { TestRun, type Interruption } from '../../../episodes/test-run.js';
import type { Distance } from '../../../estimates/speed-loss.js';
import { Check } from '../../check.js';
import { rememberUnfinished } from '../../in-force/unfinished.js';
import { isPassWithheld } from '../../in-force/withheld-passes.js';
import type { Report } from '../../outcomes.js';
import { sensorMessages } from '../../sensor-words.js';
import { commonMessages } from '../../words.js';
import { AfterRunningTest } from './after-running-test.js';
import { depthFlaw, limitsFor, isOverrun } from './running-test-limits.js';
import { progressOf, reportOf } from './running-test-report.js';
import { spoilt, judgeDistance, type DistanceJudgement } from './running-test-verdict.js';
import { runningTestMessages as messages } from './words.js';

/** A driver who holds the step for longer after a pass means to go on braking. */
const RELEASE_PROMPT_S = 20;

interface Test {
  readonly run: TestRun;
  readonly limits: DistanceLimits;
  /** Why it can no longer pass. It can still fail. */
  flaw: Text | null;
  failed: boolean;
}

/**
 * 6.4: the driver makes one step, and the train must lose 10 km/h within the site's distance.
 * Within the full-force limit it passes, within the reduced one it is restricted, and beyond that
 * the brakes have failed.
 */
export class RunningTest extends Check {
  static readonly check = 'running-test';
  static readonly needs = ['brake_pipe', 'speed_kmh'] as const;

  private test: Test | null = null;
  private passed: { run: TestRun; timeS: number } | null = null;
  private readonly after = new AfterRunningTest(this.inputs, this.out);

  onEvent(event: MonitorEvent): void {
    const { test } = this;
    this.after.onEvent(event);
    if (event.type === 'test-braking') this.onStep(event.test);
    if (['stepped-again', 'electric-stepped-again', 'stopped'].includes(event.type))
      this.passed = null;
    if (!test) return;
    if (event.type === 'stopped') this.end(test, commonMessages.cutShort);
    const interruption = test.run.interruptionBy(event);
    if (interruption) this.onInterruption(test, interruption);
  }

  onSampleUnderWay(): void {
    const { test } = this;
    if (!test || this.voidIfUntrusted(test)) return;
    const { run, limits } = test;
    run.loss.update();
    if (!run.speedLost) this.whileSlowing(test);
    else if (run.loss.hasRebounded()) this.giveUp(test, sensorMessages.voided('speed_kmh'));
    else if (run.isConfirmed(limits.fullM)) this.onSpeedLost(test);
  }

  onSecond(): void {
    if (this.test) this.voidIfUntrusted(this.test);
  }

  finish(): void {
    if (this.test) this.end(this.test, commonMessages.cutShort);
  }

  show(state: MonitorState): void {
    if (this.test) state.runningTest = progressOf(this.situation, this.test);
    if (this.passed?.run.brakesOn && state.moving)
      state.mayRelease = this.situation.timeS - this.passed.timeS < RELEASE_PROMPT_S;
  }

  remember(memory: MonitorMemory): void {
    const { test } = this;
    if (!test) return;
    const distance = test.failed ? test.run.loss.soFar() : null;
    const judgement = distance ? failure(test, distance, false) : spoilt(commonMessages.cutShort);
    rememberUnfinished(memory, this.findingOf(test, distance, judgement));
    // A test that has failed is made, and the braking that it calls for is no second one.
    if (test.failed) memory.testDue = false;
  }

  /** The step must be a single one, and no deeper than the order asks. */
  private onStep(braking: TestBraking): void {
    if (braking.because === 'armed') this.out.disarm('running-test');
    const run = new TestRun(this.inputs, braking);
    const step = braking.brake === 'ep' ? run.stepSoFar : braking.step;
    const secondStep = run.steppedTwice ? messages.secondStep : null;
    const flaw = depthFlaw(this.situation, braking.brake, step) ?? secondStep;
    this.test = { run, limits: limitsFor(this.situation, braking), flaw, failed: false };
  }

  /** The alarm comes at the metre where the reduced limit is overrun, not afterwards. */
  private whileSlowing(test: Test): void {
    const { run, limits } = test;
    test.flaw ??= depthFlaw(this.situation, run.braking.brake, run.stepSoFar);
    if (run.stepIsDoubtful) test.flaw ??= messages.doubtfulStep;
    const overrun = !test.failed && isOverrun(limits, run.loss.soFar());
    if (overrun && !run.brakesOn) this.giveUp(test, messages.releasedEarly);
    else if (overrun && !run.mayBeReleasing) this.fail(test);
    else if (run.isEndless) this.giveUp(test, messages.speedNotLost);
  }

  /** After an early release the measuring goes on, and may still earn its verdict. */
  private onInterruption(test: Test, by: Interruption): void {
    if (test.run.isUncommanded) this.giveUp(test, messages.pipeDropped);
    else if (by === 'pipe-dropped') test.flaw ??= messages.pipeDropped;
    else if (by === 'applied-again') this.end(test, messages.releasedEarly);
    else if (test.failed) this.reportFailure(test, null);
    else if (by === 'second-step') test.flaw ??= messages.secondStep;
  }

  private onSpeedLost(test: Test): void {
    const { run, limits } = test;
    const distance = run.loss.measure();
    const overrun = isOverrun(limits, distance);
    // Slow readings may show the overrun only together with the loss of speed.
    if (overrun && run.brakesOn && !test.failed) this.fail(test);
    if (test.failed) this.reportFailure(test, distance);
    else if (run.loss.wasTooSharp()) this.giveUp(test, sensorMessages.voided('speed_kmh'));
    else this.judge(test, distance, overrun ? messages.releasedEarly : test.flaw);
  }

  private judge(test: Test, distance: Distance, flaw: Text | null): void {
    const byDistance = judgeDistance(this.situation.train, test.limits, distance);
    const judgement = flaw ? spoilt(flaw) : byDistance;
    if (flaw === messages.doubtfulStep && byDistance.verdict === 'pass')
      this.out.conclude({ type: 'running-test-doubted' });
    if (judgement.verdict === 'pass') this.passed = { run: test.run, timeS: this.situation.timeS };
    if (judgement.verdict === 'restricted') this.after.restricted();
    this.report(test, distance, judgement);
  }

  /** The finding waits for the whole distance, which the depot will want. */
  private fail(test: Test): void {
    test.failed = true;
    this.after.failed(test.limits.reducedM ?? 0);
  }

  private voidIfUntrusted(test: Test): boolean {
    const { untrusted } = test.run;
    if (untrusted) this.giveUp(test, sensorMessages.voided(untrusted));
    return untrusted !== undefined;
  }

  private end(test: Test, reason: Text): void {
    test.run.loss.update();
    if (!test.run.speedLost) this.giveUp(test, reason);
    else if (!this.voidIfUntrusted(test)) this.onSpeedLost(test);
  }

  /** Nothing takes back a failure. */
  private giveUp(test: Test, reason: Text): void {
    if (test.failed) this.reportFailure(test, null);
    else this.report(test, null, spoilt(reason));
  }

  private reportFailure(test: Test, lostIn: Distance | null): void {
    const distance = lostIn ?? test.run.loss.soFar();
    this.report(test, distance, failure(test, distance, lostIn !== null));
  }

  private report(test: Test, distance: Distance | null, judgement: DistanceJudgement): void {
    const { verdict, outcome } = judgement;
    this.test = null;
    const withheld = isPassWithheld({ check: 'running-test', verdict }, this.situation);
    if (withheld) this.out.conclude({ type: 'running-test-withheld' });
    else if (outcome !== 'spoilt')
      this.out.conclude({ type: 'running-test-made', judged: outcome === 'judged' });
    this.out.report(this.findingOf(test, distance, judgement));
    const carriedThrough = distance !== null;
    this.out.conclude({ type: 'running-test-ended', test: test.run.braking, carriedThrough });
  }

  private findingOf(
    test: Test,
    distance: Distance | null,
    { verdict, reason }: DistanceJudgement,
  ): Report {
    const limited = verdict === 'fail' || verdict === 'restricted';
    const speedLimitKmh = limited ? this.after.limitKmh : null;
    const report = reportOf(this.situation, test, { distance, speedLimitKmh });
    const { brake, siteAssumed } = test.run.braking;
    const sentences = brake === 'ep' ? [messages.electroPneumatic, reason] : [reason];
    if (test.limits.basis !== 'site' || !siteAssumed)
      return { ...report, verdict, reason: joinTexts(sentences, ' ') };
    const details = { ...report.details, site_assumed: true };
    return {
      ...report,
      verdict,
      reason: joinTexts([...sentences, messages.siteAssumed], ' '),
      details,
    };
  }
}

function failure({ limits }: Test, { distanceM }: Distance, speedLost: boolean): DistanceJudgement {
  const reason = messages.failed(round(distanceM), limits.reducedM ?? 0, speedLost);
  return { verdict: 'fail', reason, outcome: 'judged' };
}
