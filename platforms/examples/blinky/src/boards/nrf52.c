/* An nRF52, whose core has one frequency. It has no console. */
#include "board.h"
#include "cortex_m.h"

#define GPIO(port) (0x50000000 + 0x300 * (port))

enum { GPIO_OUTSET = 0x508, GPIO_OUTCLR = 0x50C, GPIO_DIRSET = 0x518 };

void board_init(void)
{
    cpu_hz = NX_DERIVED_CPU_HZ;
}

void board_print(const char *text)
{
    (void)text;
}

void board_set_leds(bool high)
{
#define DRIVE(port, pin)                                                      \
    if (IS_ON(NX_CONFIG_GPIO##port##_PIN##pin##_OUTPUT)) {                    \
        REGISTER(GPIO(port) + GPIO_DIRSET) = 1u << pin;                       \
        REGISTER(GPIO(port) + (high ? GPIO_OUTSET : GPIO_OUTCLR)) = 1u << pin; \
    }
#ifdef NX_DEFINE_INSTANCE_NRF52_GPIO
    NX_DEFINE_INSTANCE_NRF52_GPIO(DRIVE)
#endif
    (void)high;
}
