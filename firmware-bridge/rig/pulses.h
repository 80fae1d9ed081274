/* The wheel sensor's two channels in quadrature: A on D2, B on D3. */
#ifndef PULSES_H
#define PULSES_H

#include <stdint.h>

void pulses_start(void);

/* The wheel turns by `step` / 2^32 of a pulse every 50 us. A leads B while it is positive. */
void pulses_set(int32_t step);

#endif
