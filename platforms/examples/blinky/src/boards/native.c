/* A PC: the console is standard output, and there are no pins to drive. */
#include <stdio.h>

#ifdef _WIN32
#include <windows.h>
#else
#include <time.h>
#endif

#include "board.h"

void board_init(void) {}

void board_print(const char *text)
{
    fputs(text, stdout);
    fflush(stdout);
}

void board_set_leds(bool high)
{
    (void)high;
}

void board_wait(unsigned milliseconds)
{
#ifdef _WIN32
    Sleep(milliseconds);
#else
    nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000L}, NULL);
#endif
}
