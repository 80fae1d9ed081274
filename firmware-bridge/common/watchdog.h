#ifndef WATCHDOG_H
#define WATCHDOG_H

#include <stdint.h>

/* Arms the hardware watchdog, and returns MCUSR as the last reset left it. Call it first. */
uint8_t watchdog_start(void);

/* A quarter of a second without this resets the chip. */
void watchdog_feed(void);

#endif
