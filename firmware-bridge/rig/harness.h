/* The switches on D4 to D6, the light sensors on A0 to A5 and the sound sensor on D7. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stdint.h>

void harness_start(void);

/* 01 lights No. 418, 02 presses acknowledge, and 04 presses arm. */
void harness_close_contacts(uint8_t contacts);

/* What is lit or sounding, in the bits of the bridge's `P` command. */
uint8_t harness_read_panel(void);

#endif
