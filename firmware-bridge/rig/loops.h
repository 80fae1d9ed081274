/* The four current loops: a DAC8564 on SPI, with its SYNC on D10. */
#ifndef LOOPS_H
#define LOOPS_H

#include <stdint.h>

#define LOOP_COUNT 4

void loops_start(void);

/* A code of 65536 would be 25 mA. */
void loops_set(const uint16_t codes[LOOP_COUNT]);

#endif
