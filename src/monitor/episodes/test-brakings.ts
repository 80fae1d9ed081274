import type { Site } from '../../norms/site.js';
import type { Context } from '../context.js';
import type { MonitorEvent } from '../events.js';
import type { MonitorMemory } from '../memory.js';
import type { MonitorState } from '../state.js';
import type { Application } from './applications.js';
import { speedAtStart } from './start-speed.js';

/** The first step of an application that is a running test, and why it is one. */
export interface TestBraking {
  application: Application;
  step: number;
  speedKmh: number;
  speedErrorKmh: number;
  because: 'armed' | 'site' | 'due';
  site: Site | null;
}

/** Decides which applications under way are running tests. Other braking gets no distance verdict. */
export class TestBrakings {
  /** A unit that has seen no test yet takes one to be due. */
  due = true;
  latest: TestBraking | null = null;

  constructor(private readonly context: Context) {}

  onEvent(event: MonitorEvent): void {
    if (event.type === 'departed') this.due = true;
    if (event.type === 'running-test-made') this.due = false;
    if (event.type === 'step' && event.first) this.consider(event.application, event.depth);
  }

  show(state: MonitorState): void {
    state.testDue = this.due;
  }

  remember(memory: MonitorMemory): void {
    memory.testDue = this.due;
  }

  recall({ testDue }: MonitorMemory): void {
    this.due = testDue ?? true;
  }

  private consider(application: Application, step: number): void {
    const { motion, arming, position, norms } = this.context;
    if (application.uncommanded || !motion.moving) return;
    const { speedKmh, speedErrorKmh } = speedAtStart(this.context, application);

    const site = position.siteAt(motion.odometerM - motion.odometerAt(application.startS));

    let because: TestBraking['because'];
    if ((arming.sinceS('running-test') ?? Infinity) <= application.startS + 2) {
      because = 'armed';
      arming.disarm('running-test');
    } else if (site && step >= norms.runningTest.first_effect.least_step) {
      because = 'site';
    } else if (this.due && this.isTestSize(step, speedKmh)) {
      because = 'due';
    } else {
      return;
    }
    this.latest = { application, step, speedKmh, speedErrorKmh, because, site };
    this.context.emit({ type: 'test-braking', test: this.latest });
  }

  private isTestSize(step: number, speedKmh: number): boolean {
    const { train, norms } = this.context;
    const { steps, step_tolerance, least_speed_kmh } = norms.runningTest.test;
    const sizes = train ? [steps[train.kind]] : Object.values(steps);
    const least = Math.min(...sizes.map((size) => size.least)) - step_tolerance;
    // Steps are measured to 0.01, and speeds to 0.1.
    return step >= least - 0.005 && speedKmh >= least_speed_kmh - 0.05;
  }
}
