import type { Alarm, AlarmChange } from '../monitor/alarms.js';
import type { Finding } from '../monitor/finding.js';
import { alarmNames, checkNames, levelNames, verdictNames } from './names.js';
import { en, uk, type Text } from './text.js';

export const bridgeStates = {
  starting: { en: 'Waiting for the sensor bridge', uk: 'Очікування блока датчиків' },
  live: { en: 'The sensor bridge is working', uk: 'Блок датчиків працює' },
  unplugged: { en: 'The sensor bridge was disconnected', uk: 'Блок датчиків від’єднано' },
  silent: { en: 'The sensor bridge has gone silent', uk: 'Блок датчиків замовк' },
  restarted: { en: 'The sensor bridge restarted', uk: 'Блок датчиків перезапустився' },
  noisy: {
    en: 'Noise on the cable is damaging the sensor bridge’s data',
    uk: 'Завади в кабелі пошкоджують дані блока датчиків',
  },
  deaf: {
    en: 'The sensor bridge is not taking commands for the lamps and buzzer',
    uk: 'Блок датчиків не приймає команд для ламп і зумера',
  },
  noHello: {
    en: 'The sensor bridge does not answer; check its power and firmware',
    uk: 'Блок датчиків не відповідає; перевірте його живлення та прошивку',
  },
  cannotOpen: (port: string, cause: string): Text => ({
    en: en`Cannot open the sensor bridge’s port ${port} (${cause})`,
    uk: uk`Не вдається відкрити порт блока датчиків ${port} (${cause})`,
  }),
  wrongProtocol: (found: number, wanted: number): Text => ({
    en: en`The sensor bridge speaks protocol ${found}, not ${wanted}; flash its firmware again`,
    uk: uk`Блок датчиків має протокол ${found}, а не ${wanted}; оновіть його прошивку`,
  }),
} as const;

function alarmLine({ level, alarm, reason }: Alarm): Text {
  return {
    en: en`[${levelNames[level]}] ${alarmNames[alarm]}: ${reason}`,
    uk: uk`[${levelNames[level]}] ${alarmNames[alarm]}: ${reason}`,
  };
}

const changeLine =
  (change: Text) =>
  ({ alarm }: Alarm): Text => ({
    en: en`[${change}] ${alarmNames[alarm]}`,
    uk: uk`[${change}] ${alarmNames[alarm]}`,
  });

export const alarmChangeLines: Record<AlarmChange['change'], (alarm: Alarm) => Text> = {
  raised: alarmLine,
  acknowledged: changeLine({ en: 'acknowledged', uk: 'підтверджено' }),
  'sounded-again': changeLine({ en: 'sounding again', uk: 'повторний сигнал' }),
  cleared: changeLine({ en: 'ended', uk: 'минуло' }),
};

export function findingLine({ check, verdict, reason, clause }: Finding): Text {
  return {
    en: en`[${verdictNames[verdict]}] ${checkNames[check]} (${clause}): ${reason}`,
    uk: uk`[${verdictNames[verdict]}] ${checkNames[check]} (${clause}): ${reason}`,
  };
}

export const unitStarted = (name: string, port: string): Text => ({
  en: en`${name}: started on ${port}`,
  uk: uk`${name}: запущено, порт ${port}`,
});

export const unitStopped = (name: string): Text => ({
  en: en`${name}: stopped; the brakes are no longer watched`,
  uk: uk`${name}: зупинено; гальма більше не контролюються`,
});
