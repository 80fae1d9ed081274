#include "pressures.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdlib.h>

/* Enabled, interrupting, and clocked at 125 kHz for the full ten bits. */
#define CONVERT (_BV(ADEN) | _BV(ADSC) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0))

/* About 1 mA, or 0.7 kgf/cm2 in the brake pipe. */
#define MOST_STEADY_STEPS 48

static volatile uint16_t latest[PRESSURE_CHANNELS];
static volatile uint8_t channel;
static uint16_t firsts[PRESSURE_CHANNELS];
static uint16_t totals[PRESSURE_CHANNELS];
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
  latest[finished] = ADC;
  convert(finished + 1);
}

void pressures_start(void) {
  DIDR0 = _BV(PRESSURE_CHANNELS) - 1;
  convert(0);
}

static void add_round(void) {
  for (uint8_t index = 0; index < PRESSURE_CHANNELS; index++) {
    uint16_t steps = latest[index];
    if (rounds == 0) firsts[index] = steps;
    totals[index] += steps;
    if (abs((int16_t)(steps - firsts[index])) > MOST_STEADY_STEPS) totals[index] |= SUM_UNSTEADY;
  }
}

bool pressures_tick(uint16_t sums[PRESSURE_CHANNELS]) {
  /* A converter that has stopped completes no set, and so starves the watchdog. */
  if (channel != PRESSURE_CHANNELS) return false;

  add_round();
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
