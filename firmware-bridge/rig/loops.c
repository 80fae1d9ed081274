#include "loops.h"

#include <avr/io.h>

#define SYNC _BV(PB2)
#define DATA _BV(PB3)
#define CLOCK _BV(PB5)

/* The first byte of a frame: device 0, and update the one channel that bits 2 and 1 name. */
#define UPDATE_CHANNEL(channel) (0x10 | (channel) << 1)

static void send(uint8_t byte) {
  SPDR = byte;
  loop_until_bit_is_set(SPSR, SPIF);
}

void loops_start(void) {
  PORTB |= SYNC;
  DDRB |= SYNC | DATA | CLOCK;
  /* The converter reads on the falling edge. 4 MHz. */
  SPCR = _BV(SPE) | _BV(MSTR) | _BV(CPHA);
}

void loops_set(const uint16_t codes[LOOP_COUNT]) {
  for (uint8_t channel = 0; channel < LOOP_COUNT; channel++) {
    PORTB &= ~SYNC;
    send(UPDATE_CHANNEL(channel));
    send(codes[channel] >> 8);
    send(codes[channel]);
    PORTB |= SYNC;
  }
}
