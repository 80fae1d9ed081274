import type { BusProblem } from '../inputs/can/bus.js';
import type { Signal } from '../monitor/signals.js';
import { signalNames } from './names.js';
import { en, joinTexts, uk, type Text } from './text.js';

export type BusTrouble = BusProblem | 'silent' | 'only-errors';
export type BusCondition = BusTrouble | 'starting' | 'live' | 'live-with-errors';

const conditions: Record<BusCondition, Text> = {
  starting: { en: 'waiting for the sensors', uk: 'очікування датчиків' },
  live: { en: 'working', uk: 'працює' },
  'live-with-errors': {
    en: 'working, with error frames; check the cable and its termination',
    uk: 'працює з помилками; перевірте кабель і термінатори',
  },
  'no-module': {
    en: 'the socketcan module is not installed',
    uk: 'модуль socketcan не встановлено',
  },
  missing: { en: 'there is no such interface', uk: 'такого інтерфейсу немає' },
  'not-can': { en: 'this is not a CAN interface', uk: 'це не інтерфейс CAN' },
  down: { en: 'the interface is down', uk: 'інтерфейс вимкнено' },
  refused: { en: 'the system refuses a CAN socket', uk: 'система не дає відкрити сокет CAN' },
  'bus-off': {
    en: 'the controller has left the bus after too many errors (bus-off)',
    uk: 'контролер відключився від шини через помилки (bus-off)',
  },
  silent: { en: 'no frames from the sensors', uk: 'немає кадрів від датчиків' },
  'only-errors': {
    en: 'only error frames; check the bit rate and the termination',
    uk: 'надходять лише помилки; перевірте швидкість шини й термінатори',
  },
};

export const busSentence = (name: string, condition: BusCondition): Text => ({
  en: en`CAN bus ${name}: ${conditions[condition]}`,
  uk: uk`Шина CAN ${name}: ${conditions[condition]}`,
});

export type SourceName = 'bridge' | 'can';

const fromSource: Record<SourceName, Text> = {
  bridge: { en: 'from the bridge', uk: 'від блока датчиків' },
  can: { en: 'from CAN', uk: 'із шини CAN' },
};

export const crossCheckMessages = {
  oneLost: (signal: Signal, lost: SourceName): Text => ({
    en: en`No reading of the ${signalNames[signal]} ${fromSource[lost]}. The second sensor carries on alone.`,
    uk: uk`Немає показів (${signalNames[signal]}) ${fromSource[lost]}. Працює лише другий датчик.`,
  }),
  disagree: (signal: Signal, bridge: number, can: number): Text => ({
    en: en`The two sensors disagree, ${signalNames[signal]}: ${bridge} ${fromSource.bridge}, ${can} ${fromSource.can}.`,
    uk: uk`Покази двох датчиків розходяться (${signalNames[signal]}): ${bridge} ${fromSource.bridge}, ${can} ${fromSource.can}.`,
  }),
  stillRead: (reason: Text, signals: readonly Signal[], source: SourceName): Text => {
    const names = joinTexts(signals.map((signal) => signalNames[signal]));
    return {
      en: en`${reason}. Also read ${fromSource[source]}: ${names}`,
      uk: uk`${reason}. Дублюються ${fromSource[source]}: ${names}`,
    };
  },
};
