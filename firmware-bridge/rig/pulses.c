#include "pulses.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/atomic.h>

#define CHANNEL_A _BV(PD2)
#define CHANNEL_B _BV(PD3)
#define CHANNELS (CHANNEL_A | CHANNEL_B)
#define STEP_HZ 20000
#define PRESCALER 32

static volatile int32_t phase_step;

/* The phase runs on through every change of speed, so no pulse is cut short or added. */
ISR(TIMER2_COMPA_vect) {
  static const uint8_t LEVELS_OF_QUARTER[] = {0, CHANNEL_A, CHANNELS, CHANNEL_B};
  static uint32_t phase;
  phase += phase_step;
  uint8_t top_byte = phase >> 24;
  PORTD = (PORTD & ~CHANNELS) | LEVELS_OF_QUARTER[top_byte >> 6];
}

void pulses_start(void) {
  DDRD |= CHANNELS;
  TCCR2A = _BV(WGM21);
  OCR2A = F_CPU / PRESCALER / STEP_HZ - 1;
  TIMSK2 = _BV(OCIE2A);
}

void pulses_set(int32_t step) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    phase_step = step;
  }
  TCCR2B = step == 0 ? 0 : _BV(CS21) | _BV(CS20);
}
