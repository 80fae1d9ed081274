#include "line.h"

#include <util/crc16.h>

#include "uart.h"

#define CRC_START 0xFFFF
#define CRC_DIGITS 4
#define FIELD_MAX_DIGITS 4
#define TRAILER_LENGTH (1 + CRC_DIGITS)
#define COMMAND_MAX_LENGTH (1 + COMMAND_MAX_FIELDS * (1 + FIELD_MAX_DIGITS) + TRAILER_LENGTH)

static const char DIGITS[] = "0123456789ABCDEF";

static uint16_t sent_crc;

/* What has come since the last `$`. */
static char received[COMMAND_MAX_LENGTH];
static uint8_t received_length;
static bool receiving;

static void put(char character) {
  sent_crc = _crc_xmodem_update(sent_crc, character);
  uart_put(character);
}

static void put_byte(uint8_t value) {
  put(DIGITS[value >> 4]);
  put(DIGITS[value & 0x0F]);
}

static void put_word(uint16_t value) {
  put_byte(value >> 8);
  put_byte(value);
}

void line_begin(char kind) {
  uart_put('$');
  sent_crc = CRC_START;
  put(kind);
}

void line_add_u8(uint8_t value) {
  put(',');
  put_byte(value);
}

void line_add_u16(uint16_t value) {
  put(',');
  put_word(value);
}

void line_add_u32(uint32_t value) {
  put(',');
  put_word(value >> 16);
  put_word(value);
}

void line_end(void) {
  uint16_t crc = sent_crc;
  uart_put('*');
  put_word(crc);
  uart_put('\n');
  uart_flush();
}

/* Reads up to four digits at `text`, and returns how many there were. */
static uint8_t read_number(const char *text, uint16_t *value) {
  uint8_t count = 0;
  for (*value = 0; count < FIELD_MAX_DIGITS; count++) {
    char digit = text[count];
    if (digit >= '0' && digit <= '9') {
      *value = *value << 4 | (digit - '0');
    } else if (digit >= 'A' && digit <= 'F') {
      *value = *value << 4 | (digit - 'A' + 10);
    } else {
      break;
    }
  }
  return count;
}

static bool crc_matches(uint8_t body_length) {
  uint16_t stated;
  if (received[body_length] != '*') return false;
  if (read_number(&received[body_length + 1], &stated) != CRC_DIGITS) return false;
  uint16_t crc = CRC_START;
  for (uint8_t at = 0; at < body_length; at++) crc = _crc_xmodem_update(crc, received[at]);
  return crc == stated;
}

static bool parse(struct command *command) {
  if (received_length <= TRAILER_LENGTH) return false;
  uint8_t body_length = received_length - TRAILER_LENGTH;
  if (!crc_matches(body_length)) return false;

  command->kind = received[0];
  command->field_count = 0;
  for (uint8_t at = 1; at < body_length;) {
    if (received[at] != ',' || command->field_count == COMMAND_MAX_FIELDS) return false;
    uint8_t digits = read_number(&received[at + 1], &command->fields[command->field_count++]);
    if (digits == 0) return false;
    at += 1 + digits;
  }
  return true;
}

bool line_receive(struct command *command) {
  uint8_t byte;
  while (uart_get(&byte)) {
    if (byte == '$') {
      receiving = true;
      received_length = 0;
    } else if (receiving && byte == '\n') {
      receiving = false;
      if (parse(command)) return true;
    } else if (receiving && received_length < COMMAND_MAX_LENGTH) {
      received[received_length++] = byte;
    } else {
      receiving = false;
    }
  }
  return false;
}
