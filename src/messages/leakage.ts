import { en, uk, type Text } from './text.js';

export const leakMessages = {
  tight: (timeS: number, leastS: number): Text => ({
    en: en`Leak time ${timeS} s; the norm is at least ${leastS} s.`,
    uk: uk`Щільність ${timeS} с, норма не менше ${leastS} с.`,
  }),
  leaky: (timeS: number, leastS: number): Text => ({
    en: en`Leak time only ${timeS} s against ${leastS} s: have the leak found before the brake test.`,
    uk: uk`Щільність лише ${timeS} с при нормі ${leastS} с: усуньте витік до випробування гальм.`,
  }),
  shortOnce: (timeS: number, leastS: number): Text => ({
    en: en`Leak time ${timeS} s against ${leastS} s; it may be recharging, so the next cycle decides.`,
    uk: uk`Щільність ${timeS} с при нормі ${leastS} с; можлива дозарядка, вирішить наступний цикл.`,
  }),
  noCutOut: (minutes: number): Text => ({
    en: en`The compressor has not reached cut-out in ${minutes} min on a charged train.`,
    uk: uk`Компресор не вимикається вже ${minutes} хв при зарядженому поїзді.`,
  }),
  stalled: {
    en: 'Void: the main reservoir stopped falling part of the way.',
    uk: 'Вимірювання недійсне: тиск у ГР на деякий час перестав падати.',
  },
  disturbed: {
    en: 'Void: the brake pipe was applied, released or fed meanwhile.',
    uk: 'Вимірювання недійсне: під час нього було гальмування, відпуск або підживлення ГМ.',
  },
  notCharged: { en: 'The brake pipe is not charged.', uk: 'ГМ не заряджена.' },
  moved: { en: 'Void: the train moved.', uk: 'Вимірювання недійсне: поїзд рухався.' },
  pipeFell: (fall: number, most: number, withinS: number): Text => ({
    en: en`The pipe fell by ${fall} kgf/cm² in ${withinS} s; the norm is at most ${most}.`,
    uk: uk`Тиск у ГМ упав на ${fall} кгс/см² за ${withinS} с, норма не більше ${most}.`,
  }),
};
