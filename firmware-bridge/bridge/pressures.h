/* The four 4-20 mA loops on A0 to A3, measured against the reference on AREF. */
#ifndef PRESSURES_H
#define PRESSURES_H

#include <stdbool.h>
#include <stdint.h>

#define PRESSURE_CHANNELS 4

/* Ten conversions spread evenly over 20 ms also cancel 50 Hz hum from the traction supply. */
#define CONVERSIONS_PER_SUM 10

/*
 * Set in a sum whose conversions lie further apart than any pressure can move in 20 ms. The mean
 * of a loop that broke meanwhile would pass for a collapse of the pipe.
 */
#define SUM_UNSTEADY 0x8000

void pressures_start(void);

/* Call on every tick. Fills `sums` and returns true each time that a set is complete. */
bool pressures_tick(uint16_t sums[PRESSURE_CHANNELS]);

#endif
