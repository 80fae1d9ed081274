#include "wheel.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/atomic.h>

#include "clock.h"

#define CHANNEL_A _BV(PD2)
#define CHANNEL_B _BV(PD3)
#define CHANNELS (CHANNEL_A | CHANNEL_B)
#define EDGES_PER_PULSE 4

/* Like the clock, the counters wrap soon after every start. */
#define START_COUNT ((uint16_t)-200)

static struct wheel wheel = {.pulses = START_COUNT, .edges_a = START_COUNT, .edges_b = START_COUNT};
static uint8_t last_levels;
static int8_t edges_since_pulse;

/*
 * A pulse takes four edges in one direction. So a wheel that rocks on an edge counts nothing, and
 * every pulse is timed at the same edge, whatever the sensor's duty cycle and phase error.
 */
ISR(INT0_vect) {
  uint8_t levels = PIND & CHANNELS;
  uint8_t changed = levels ^ last_levels;
  last_levels = levels;
  if (changed & CHANNEL_A) wheel.edges_a++;
  if (changed & CHANNEL_B) wheel.edges_b++;
  /* Neither or both: a spike, which has no direction. */
  if (changed == 0 || changed == CHANNELS) return;

  bool levels_equal = levels == 0 || levels == CHANNELS;
  bool reverse = (changed == CHANNEL_A) == levels_equal;
  edges_since_pulse += reverse ? -1 : 1;
  if (edges_since_pulse != EDGES_PER_PULSE && edges_since_pulse != -EDGES_PER_PULSE) return;

  edges_since_pulse = 0;
  wheel.pulses += reverse ? -1 : 1;
  wheel.reverse = reverse;
  wheel.edge_us = clock_now_us();
}

ISR(INT1_vect, ISR_ALIASOF(INT0_vect));

void wheel_start(void) {
  PORTD |= CHANNELS;
  EICRA = _BV(ISC00) | _BV(ISC10);
  EIMSK = _BV(INT0) | _BV(INT1);
  last_levels = PIND & CHANNELS;
}

struct wheel wheel_read(void) {
  struct wheel copy;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    copy = wheel;
  }
  return copy;
}
