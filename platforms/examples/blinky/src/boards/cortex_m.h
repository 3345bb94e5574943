#ifndef CORTEX_M_H
#define CORTEX_M_H

#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

/* The core's present frequency. board_init sets it, and board_wait counts by it. */
extern uint32_t cpu_hz;

/* Sets field number `index` in a row of equal fields, which may run on into the next register. */
static inline void set_field(uint32_t address, unsigned width, unsigned index, uint32_t value)
{
    address += width * index / 32 * 4;
    unsigned shift = width * index % 32;
    REGISTER(address) = (REGISTER(address) & ~(((1u << width) - 1) << shift)) | value << shift;
}

/* Turns on a peripheral's clock. Reading back waits out the cycles that it needs to start. */
static inline void enable_clock(uint32_t address, unsigned bit)
{
    REGISTER(address) |= 1u << bit;
    (void)REGISTER(address);
}

#endif
