import type { MonitorMemory } from '../../railway/memory.js';
import { isAtSiteSpeed, testSpeedRange } from '../../railway/norms/running-test.js';
import type { Site, TestBrake } from '../../railway/sites/site.js';
import type { MonitorState } from '../../railway/state.js';
import { mayHaveElectroPneumatic } from '../../railway/train.js';
import { speedAtStart, type StartSpeed } from '../estimates/start-speed.js';
import type { View } from '../watcher.js';
import type { Applications } from './applications.js';
import type { Descents } from './descents.js';
import type { EarlierBraking } from './earlier-braking.js';
import type { ElectricApplications } from './electric-applications.js';
import type { MonitorEvent } from './events.js';
import type { Application, Braking, TestBraking, TestStart } from './kinds.js';
import { Recogniser } from './recogniser.js';
import { slopeOfTest } from './test-slope.js';

/** A step that is seen this soon after a hole may have begun in it. */
const HIDDEN_START_S = 2;

interface Others {
  earlierBraking: View<EarlierBraking>;
  applications: View<Applications>;
  electricApplications: View<ElectricApplications>;
  descents: View<Descents>;
}

interface Start extends StartSpeed {
  brake: TestBrake;
  /** The metres run since. */
  agoM: number;
  site: Site | null;
}

/** Decides which applications under way are running tests. Other braking gets no distance verdict. */
export class TestBrakings extends Recogniser<Others> {
  /** The driver is asked for a test. A unit that has seen none yet takes one to be owed. */
  owed = true;
  /** Null while that is only taken to be so, by a unit that woke up under way. */
  owedFromS: number | null = null;
  /** The owed test may have been made, in a hole, with a doubted step or on an unconfirmed train, so the next braking may be an ordinary one. */
  mayBeMade = false;
  /** The unit was off under way with the test owed. That excuses its conduct, and never the brakes. */
  wasOffWhileOwed = false;
  latest: TestBraking | null = null;
  /** Why the next step of test size will be measured. A test that got no verdict leaves this on. */
  private due: 'due' | 'after-stop' | null = 'due';
  private wanted = false;
  private owedByClock = false;
  private wideHoleEndS = -Infinity;

  /** The latest test's brakes have not been released. */
  get isOn(): boolean {
    const { applications, electricApplications } = this.episodes;
    const application = this.latest?.application;
    return application === applications.current || application === electricApplications.current;
  }

  /** Whether an electro-pneumatic braking, which need not show as a test, may have been made since. */
  mayHaveMissed(sinceS: number): boolean {
    const { train } = this.situation;
    if (!train || !mayHaveElectroPneumatic(train)) return false;
    const { cylinder } = this.sensors;
    // Where no cylinder is wired, only a train that is known to have the brake is excused.
    if (!cylinder.wired) return train.electroPneumatic ?? train.kind === 'multiple-unit';
    return !cylinder.trustedFrom(sinceS) || this.episodes.electricApplications.latestS >= sinceS;
  }

  onEvent(event: MonitorEvent): void {
    // A halt leaves the brakes as they were tested, and is wherever the line has it.
    if (event.type === 'departed') this.due ??= 'after-stop';
    if (event.type === 'departed' && this.owed) this.owedFromS = -Infinity;
    if (event.type === 'certificate' || event.type === 'coupled' || event.type === 'other-train')
      this.callForTest();
    if (event.type === 'test-step' && event.step.expected) this.callForTest();
    if (event.type === 'found-departed') this.wasOffWhileOwed = this.owed;
    if (event.type === 'running-test-owed') this.callForTest(event.byClock);
    if (event.type === 'running-test-wanted') this.wanted = event.wanted;
    if (event.type === 'running-test-made') {
      this.owed = false;
      if (event.judged) this.due = null;
    }
    if (event.type === 'running-test-withheld' || event.type === 'running-test-doubted')
      this.mayBeMade = true;
    if (event.type === 'released') this.doubtIfPartlyUnseen(event.application);
    if (event.type === 'step' && event.first) this.consider(event.application, event.depth);
    if (event.type === 'electric-step') this.considerElectric(event.application);
  }

  onSecond(): void {
    const { pipe, speed } = this.sensors;
    const endS = Math.max(pipe.wideHoleEndS, speed.wideHoleEndS);
    if (endS > this.wideHoleEndS && this.estimates.motion.hasLeft) this.mayBeMade = true;
    this.wideHoleEndS = endS;
  }

  show(state: MonitorState): void {
    state.testDue = this.owed;
  }

  remember(memory: MonitorMemory): void {
    memory.testDue = this.owed;
  }

  recall({ testDue, underWay }: MonitorMemory): void {
    this.owed = testDue ?? true;
    if (!this.owed) this.due = null;
    this.wasOffWhileOwed = this.owed && underWay === true;
  }

  private callForTest(byClock = false): void {
    this.owedByClock = byClock && (this.owedByClock || !this.owed);
    if (!this.owed || this.owedFromS === null) this.owedFromS = this.situation.timeS;
    this.owed = true;
    this.wasOffWhileOwed = false;
    this.due = 'due';
    this.mayBeMade = false;
  }

  private doubtIfPartlyUnseen({ startS }: Application): void {
    const { pipe, speed } = this.sensors;
    const hadHole = Math.max(pipe.holeEndS, speed.holeEndS) >= startS - HIDDEN_START_S;
    const inHole = speed.trouble === 'invalid' || speed.trouble === 'silent';
    if ((hadHole || inHole) && this.estimates.motion.hasLeft) this.mayBeMade = true;
  }

  private consider(application: Application, step: number): void {
    const { norms } = this.situation;
    const collapsed = this.estimates.handle.falls.latest?.cause === 'emergency';
    if (application.uncommanded || collapsed || !this.estimates.motion.moving) return;
    // This step is added to another, and would flatter the brakes.
    if (this.episodes.earlierBraking.on || this.isOn) return;
    const start = this.startOf(application, 'pneumatic');
    const size = step + application.hiddenStep;
    const due = this.due ?? (this.wanted ? 'due' : null);

    let because: TestBraking['because'];
    if (this.isArmedFor(application)) because = 'armed';
    else if (start.site && size >= norms.runningTest.first_effect.least_step) because = 'site';
    else if (due && this.isTestSize(size, start.speedKmh)) because = due;
    else return;
    this.begin({ brake: 'pneumatic', application, step, ...this.complete(start, because) });
  }

  /** Valve 254 looks the same, so a site that serves either brake counts only with a test owed. */
  private considerElectric(application: Braking): void {
    if (this.episodes.earlierBraking.on || !this.estimates.motion.moving) return;
    const start = this.startOf(application, 'ep');
    const atSite = start.site !== null && (start.site.brake === 'ep' || this.owed);
    const because = this.isArmedFor(application) ? 'armed' : 'site';
    if (because === 'armed' || atSite)
      this.begin({ brake: 'ep', application, ...this.complete(start, because) });
  }

  private isArmedFor({ startS }: Braking): boolean {
    return (this.situation.arming.sinceS('running-test') ?? Infinity) <= startS + 2;
  }

  /** Of several sites at one place, that for the train's speed is meant. */
  private startOf({ startS }: Braking, brake: TestBrake): Start {
    const { motion, position } = this.estimates;
    const speed = speedAtStart(this.sensors.speed, startS);
    const agoM = motion.odometerM - motion.odometerAt(startS);
    const sites = position.sitesAt(agoM, brake);
    const site = sites.find((each) => isAtSiteSpeed(this.situation.norms, each, speed.speedKmh));
    return { ...speed, brake, agoM, site: site ?? sites[0] ?? null };
  }

  private complete(
    { brake, agoM, site, ...speed }: Start,
    because: TestStart['because'],
  ): TestStart {
    // A station places the train too roughly to make a braking a test. But the test that is owed on
    // leaving it belongs at its site, unless the driver has given the descent of another place.
    const surelyOwed = this.owed && !this.mayBeMade;
    const atStationSite = surelyOwed && this.situation.train?.descentPermille === undefined;
    const ofStation = atStationSite ? this.estimates.position.stationSite() : null;
    const assumed = brake === 'ep' && ofStation?.brake === 'pneumatic' ? null : ofStation;
    const place = {
      agoM,
      anywhere: because === 'after-stop' || (because === 'due' && this.mayBeMade),
    };
    return {
      ...speed,
      because,
      site: site ?? assumed,
      siteAssumed: site === null && assumed !== null,
      meant:
        because === 'armed' || (surelyOwed && (site !== null || !this.isRegulating(brake, speed))),
      slope: slopeOfTest(this.inputs, this.episodes.descents.current, place),
    };
  }

  /** With minutes in hand a driver slows to a test's speed first, so a faster braking is an ordinary one. */
  private isRegulating(brake: TestBrake, { speedKmh }: StartSpeed): boolean {
    const { norms, train } = this.situation;
    if (!this.owedByClock || !train) return false;
    return speedKmh > testSpeedRange(norms, train, brake).most;
  }

  private begin(test: TestBraking): void {
    this.latest = test;
    this.emit({ type: 'test-braking', test });
  }

  private isTestSize(step: number, speedKmh: number): boolean {
    const { train, norms } = this.situation;
    const { steps, step_tolerance, least_speed_kmh } = norms.runningTest.test;
    const sizes = train ? [steps[train.kind]] : Object.values(steps);
    const least = Math.min(...sizes.map((size) => size.least)) - step_tolerance;
    // Steps are measured to 0.01, and speeds to 0.1.
    return step >= least - 0.005 && speedKmh >= least_speed_kmh - 0.05;
  }
}
