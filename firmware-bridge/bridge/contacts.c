#include "contacts.h"

#include <avr/io.h>

#include "clock.h"

#define CONTACT_COUNT 3
#define FIRST_PIN PD4
#define ALL_CONTACTS (CONTACT_418 | CONTACT_ACKNOWLEDGE | CONTACT_ARM)

/* No. 418 decides an emergency, so it gets only as long as a microswitch bounces. */
static const uint8_t SETTLE_TICKS[CONTACT_COUNT] = {TICKS(8), TICKS(20), TICKS(20)};

static uint8_t closed;
static uint8_t ticks_changed[CONTACT_COUNT];

void contacts_start(void) {
  PORTD |= ALL_CONTACTS << FIRST_PIN;
}

uint8_t contacts_tick(void) {
  uint8_t changed = (uint8_t)~PIND >> FIRST_PIN ^ closed;
  for (uint8_t index = 0, contact = 1; index < CONTACT_COUNT; index++, contact <<= 1) {
    if (!(changed & contact)) {
      ticks_changed[index] = 0;
    } else if (++ticks_changed[index] == SETTLE_TICKS[index]) {
      ticks_changed[index] = 0;
      closed ^= contact;
    }
  }
  return closed;
}
