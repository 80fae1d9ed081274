#include "clock.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#define US_PER_COUNT 16
#define TICK_US (TICK_MS * 1000U)
#define COUNTS_PER_TICK (TICK_US / US_PER_COUNT)

/* The clock wraps 10 s after every start, so a host that mishandles it shows that at once. */
#define START_US ((uint32_t)-10000000L)

static volatile uint32_t tick_us = START_US;
static volatile uint16_t tick_count;
static uint32_t handled_us = START_US;
static volatile uint8_t ticks_waiting;

ISR(TIMER1_COMPA_vect) {
  uint16_t count = tick_count + COUNTS_PER_TICK;
  tick_count = count;
  OCR1A = count + COUNTS_PER_TICK;
  tick_us += TICK_US;
  ticks_waiting++;
}

void clock_start(void) {
  /* The timer runs free, so reading it never races with a reload. */
  TCCR1A = 0;
  TCNT1 = 0;
  OCR1A = COUNTS_PER_TICK;
  TIMSK1 = _BV(OCIE1A);
  TCCR1B = _BV(CS12);
  set_sleep_mode(SLEEP_MODE_IDLE);
  sleep_enable();
}

uint32_t clock_now_us(void) {
  uint16_t since_tick_us = (TCNT1 - tick_count) * US_PER_COUNT;
  return tick_us + since_tick_us;
}

uint32_t clock_wait_for_tick(void) {
  cli();
  while (ticks_waiting == 0) {
    /* The instruction after sei runs before any interrupt, so no wake-up is missed. */
    sei();
    sleep_cpu();
    cli();
  }
  ticks_waiting--;
  sei();
  handled_us += TICK_US;
  return handled_us;
}
