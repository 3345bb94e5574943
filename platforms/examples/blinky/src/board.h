/* What blinky needs from a platform. Each file in boards/ provides it for one. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>

#include "nexus_config.h"

#define TEXT_OF(tokens) #tokens
#define TEXT(macro) TEXT_OF(macro)

/* A bool that is off is undefined, and so stays its own name. */
#define IS_ON(macro) (TEXT_OF(macro)[0] == '1')

void board_init(void);

/* Writes to the console, if the platform has one. */
void board_print(const char *text);

/* Drives every GPIO pin that is configured as an output. */
void board_set_leds(bool high);

void board_wait(unsigned milliseconds);

#endif
