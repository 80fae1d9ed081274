#include "uart.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/atomic.h>

#define BAUD 115200UL
#define DIVISOR ((F_CPU + 4 * BAUD) / (8 * BAUD) - 1)

/* Each ring has 256 bytes, so its 8-bit indices wrap by themselves and are read atomically. */
static volatile uint8_t tx_ring[256], tx_head, tx_tail;
static volatile uint8_t rx_ring[256], rx_head, rx_tail;

ISR(USART_UDRE_vect) {
  uint8_t tail = tx_tail;
  UDR0 = tx_ring[tail++];
  tx_tail = tail;
  /* Off with the last byte, so that the handler never runs with nothing to write. */
  if (tail == tx_head) UCSR0B &= ~_BV(UDRIE0);
}

ISR(USART_RX_vect) {
  uint8_t byte = UDR0;
  uint8_t head = rx_head;
  rx_ring[head++] = byte;
  if (head != rx_tail) rx_head = head;
}

void uart_start(void) {
  UCSR0A = _BV(U2X0);
  UBRR0 = DIVISOR;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
}

void uart_put(uint8_t byte) {
  uint8_t head = tx_head;
  tx_ring[head++] = byte;
  if (head != tx_tail) tx_head = head;
}

void uart_flush(void) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (tx_head != tx_tail) UCSR0B |= _BV(UDRIE0);
  }
}

bool uart_get(uint8_t *byte) {
  uint8_t tail = rx_tail;
  if (tail == rx_head) return false;
  *byte = rx_ring[tail];
  rx_tail = tail + 1;
  return true;
}
