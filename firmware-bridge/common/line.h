/* The framing of docs/protocol.md: `$K,field,field*CRC` and a line feed, in hexadecimal. */
#ifndef LINE_H
#define LINE_H

#include <stdbool.h>
#include <stdint.h>

#define COMMAND_MAX_FIELDS 8

struct command {
  char kind;
  uint8_t field_count;
  uint16_t fields[COMMAND_MAX_FIELDS];
};

void line_begin(char kind);
void line_add_u8(uint8_t value);
void line_add_u16(uint16_t value);
void line_add_u32(uint32_t value);
void line_end(void);

/* Takes the next whole, undamaged command that has arrived. All other bytes are ignored. */
bool line_receive(struct command *command);

#endif
