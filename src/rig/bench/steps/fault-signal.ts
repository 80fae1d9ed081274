import { waitUntil, type Rig } from '../rig.js';

/** Waits well past the limit, so that a late signal is measured and not just missed. */
const PATIENCE_S = 2;

/** Seconds on the rig's clock from `sinceS` until both the fault lamp and the buzzer have come on. */
export async function faultSignalDelayS(
  rig: Rig,
  sinceS: number,
  limitS: number,
): Promise<number | null> {
  const delayS = (): number | null => {
    const lampS = rig.panel.cameOnS('fault', sinceS);
    const buzzerS = rig.panel.cameOnS('buzzer', sinceS);
    return lampS === undefined || buzzerS === undefined ? null : Math.max(lampS, buzzerS) - sinceS;
  };
  await waitUntil(rig, () => delayS() !== null, limitS + PATIENCE_S);
  return delayS();
}
