/* The serial port at 115200 8N1, buffered both ways. Nothing here waits. */
#ifndef UART_H
#define UART_H

#include <stdbool.h>
#include <stdint.h>

void uart_start(void);

/* Queues a byte. A full buffer drops it, which the receiver sees as a wrong CRC. */
void uart_put(uint8_t byte);

/* Starts sending what has been queued. */
void uart_flush(void);

bool uart_get(uint8_t *byte);

#endif
