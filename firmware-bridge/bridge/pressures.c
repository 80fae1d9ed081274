#include "pressures.h"

#include <avr/interrupt.h>
#include <avr/io.h>

/* Enabled, interrupting, and clocked at 125 kHz for the full ten bits. */
#define CONVERT (_BV(ADEN) | _BV(ADSC) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0))

static volatile uint16_t totals[PRESSURE_CHANNELS];
static volatile uint8_t channel;
static uint8_t rounds;

static inline void convert(uint8_t next) {
  channel = next;
  if (next == PRESSURE_CHANNELS) return;
  /* The REFS bits stay 0: any other choice would short the external reference. */
  ADMUX = next;
  ADCSRA = CONVERT;
}

ISR(ADC_vect) {
  uint8_t finished = channel;
  totals[finished] += ADC;
  convert(finished + 1);
}

void pressures_start(void) {
  DIDR0 = _BV(PRESSURE_CHANNELS) - 1;
  convert(0);
}

bool pressures_tick(uint16_t sums[PRESSURE_CHANNELS]) {
  /* A converter that has stopped completes no set, and so starves the watchdog. */
  if (channel != PRESSURE_CHANNELS) return false;

  bool complete = ++rounds == CONVERSIONS_PER_SUM;
  if (complete) {
    rounds = 0;
    for (uint8_t index = 0; index < PRESSURE_CHANNELS; index++) {
      sums[index] = totals[index];
      totals[index] = 0;
    }
  }
  convert(0);
  return complete;
}
