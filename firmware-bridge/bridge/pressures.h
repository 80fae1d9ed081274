/* The four 4-20 mA loops on A0 to A3, measured against the reference on AREF. */
#ifndef PRESSURES_H
#define PRESSURES_H

#include <stdbool.h>
#include <stdint.h>

#define PRESSURE_CHANNELS 4

/* Ten conversions spread evenly over 20 ms also cancel 50 Hz hum from the traction supply. */
#define CONVERSIONS_PER_SUM 10

void pressures_start(void);

/* Call on every tick. Fills `sums` and returns true each time that a set is complete. */
bool pressures_tick(uint16_t sums[PRESSURE_CHANNELS]);

#endif
