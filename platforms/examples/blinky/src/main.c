#include "board.h"

#if defined(NX_CONFIG_PLATFORM_STM32)
#define TARGET NX_CONFIG_STM32_CHIP_NAME
#elif defined(NX_CONFIG_PLATFORM_GD32)
#define TARGET NX_CONFIG_GD32_CHIP_NAME
#elif defined(NX_CONFIG_PLATFORM_NRF52)
#define TARGET NX_CONFIG_NRF52_CHIP_NAME
#else
#define TARGET NX_CONFIG_NATIVE_PLATFORM_NAME
#endif

enum { BLINKS_ON_A_PC = 3, HALF_PERIOD_MS = 250 };

int main(void)
{
    board_init();
    board_print("blinky on " TARGET "\n");
    board_print("OSAL " NX_CONFIG_OSAL_BACKEND_NAME ", tick " TEXT(NX_CONFIG_OSAL_TICK_RATE_HZ) " Hz\n");

    for (unsigned blinks = 0; !IS_ON(NX_CONFIG_PLATFORM_NATIVE) || blinks < BLINKS_ON_A_PC; blinks++) {
        board_set_leds(true);
        board_print("LED on\n");
        board_wait(HALF_PERIOD_MS);
        board_set_leds(false);
        board_print("LED off\n");
        board_wait(HALF_PERIOD_MS);
    }
    return 0;
}
