#include "watchdog.h"

#include <avr/io.h>
#include <avr/wdt.h>

uint8_t watchdog_start(void) {
  uint8_t reset_flags = MCUSR;
  MCUSR = 0;
  wdt_enable(WDTO_250MS);
  return reset_flags;
}

void watchdog_feed(void) {
  wdt_reset();
}
