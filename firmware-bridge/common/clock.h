/* A microsecond clock and a steady tick, both from Timer 1. */
#ifndef CLOCK_H
#define CLOCK_H

#include <stdint.h>

#define TICK_MS 2
#define TICKS(ms) ((ms) / TICK_MS)

void clock_start(void);

/* The time now, in steps of 16 us. Call with interrupts off. */
uint32_t clock_now_us(void);

/* Sleeps until the next tick that has not been handled, and returns its time. */
uint32_t clock_wait_for_tick(void);

#endif
