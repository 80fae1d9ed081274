/* The wheel sensor's two channels in quadrature: A on D2, B on D3. */
#ifndef WHEEL_H
#define WHEEL_H

#include <stdbool.h>
#include <stdint.h>

struct wheel {
  /* Whole pulses: up while A leads B, down while B leads A. */
  uint16_t pulses;
  /* The time and direction of the edge that completed the last pulse. */
  uint32_t edge_us;
  bool reverse;
  /* Every edge of each channel, by which the host finds a dead one. */
  uint16_t edges_a;
  uint16_t edges_b;
};

void wheel_start(void);
struct wheel wheel_read(void);

#endif
