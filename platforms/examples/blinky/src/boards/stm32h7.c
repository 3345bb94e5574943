/* An STM32H7, left on the 64 MHz oscillator that it starts from. It has no console. */
#define GPIO_BASE 0x58020000
#define GPIO_CLOCKS 0x580244E0 /* RCC_AHB4ENR */

#include "stm32_gpio.h"

void board_init(void)
{
    cpu_hz = 64000000;
}

void board_print(const char *text)
{
    (void)text;
}

void board_set_leds(bool high)
{
    gpio_drive_outputs(high);
}
