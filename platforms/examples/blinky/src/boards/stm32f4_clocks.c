/* The STM32F4's clock tree, from the configured dividers and the values that nxconfig derives from them. */
#include "stm32f4_clocks.h"

#include "board.h"
#include "cortex_m.h"

#define FLASH_ACR 0x40023C00
#define PWR_CR 0x40007000
#define PWR_CSR 0x40007004

enum { HSE_ON = 1 << 16, HSE_READY = 1 << 17, HSE_BYPASS = 1 << 18, PLL_ON = 1 << 24, PLL_READY = 1 << 25 };
enum { FROM_HSI, FROM_HSE, FROM_PLL };
enum { PWR_CLOCK_BIT = 28, OVER_DRIVE_ON = 1 << 16, OVER_DRIVE_SWITCH = 1 << 17, MOST_POLLS = 200000 };

static bool start(uint32_t control, uint32_t on, uint32_t status, uint32_t ready)
{
    REGISTER(control) |= on;
    for (unsigned polls = 0; polls < MOST_POLLS; polls++) {
        if (REGISTER(status) & ready) {
            return true;
        }
    }
    return false;
}

static uint32_t apb_code(uint32_t divider)
{
    return divider == 1 ? 0 : 3 + __builtin_ctz(divider);
}

/* The AHB's dividers skip 32. */
static uint32_t ahb_code(uint32_t divider)
{
    return divider == 1 ? 0 : 7 + __builtin_ctz(divider) - (divider > 32);
}

#ifdef NX_CONFIG_CLOCK_PLL_ENABLE
static bool start_pll(void)
{
    enable_clock(RCC + RCC_APB1ENR, PWR_CLOCK_BIT);
    /* The F407 has only the field's low bit, and only scales 1 and 2. */
    set_field(PWR_CR, 2, 7, (4 - NX_DERIVED_VOLTAGE_SCALE) & (IS_ON(NX_CONFIG_STM32F407) ? 1 : 3));

    uint32_t kept = REGISTER(RCC + RCC_PLLCFGR) & 0xF0000000;
    REGISTER(RCC + RCC_PLLCFGR) = kept | NX_CONFIG_CLOCK_PLL_M | NX_CONFIG_CLOCK_PLL_N << 6
        | (NX_CONFIG_CLOCK_PLL_P / 2 - 1) << 16 | IS_ON(NX_CONFIG_CLOCK_SOURCE_HSE) << 22 | NX_CONFIG_CLOCK_PLL_Q << 24;
    bool running = start(RCC + RCC_CR, PLL_ON, RCC + RCC_CR, PLL_READY);
#if NX_DERIVED_OVER_DRIVE
    running = running && start(PWR_CR, OVER_DRIVE_ON, PWR_CSR, OVER_DRIVE_ON)
        && start(PWR_CR, OVER_DRIVE_SWITCH, PWR_CSR, OVER_DRIVE_SWITCH);
#endif
    return running;
}
#endif

bool clocks_start(void)
{
    uint32_t source = FROM_HSI;
    if (IS_ON(NX_CONFIG_CLOCK_SOURCE_HSE)) {
        REGISTER(RCC + RCC_CR) |= IS_ON(NX_CONFIG_CLOCK_HSE_BYPASS) ? HSE_BYPASS : 0;
        if (!start(RCC + RCC_CR, HSE_ON, RCC + RCC_CR, HSE_READY)) {
            return false;
        }
        source = FROM_HSE;
    }
#ifdef NX_CONFIG_CLOCK_PLL_ENABLE
    if (!start_pll()) {
        return false;
    }
    source = FROM_PLL;
#endif
    /* Flash and the buses must be slowed before the core speeds up. */
    set_field(FLASH_ACR, 4, 0, NX_DERIVED_FLASH_WAIT_STATES);
    (void)REGISTER(FLASH_ACR);
    REGISTER(RCC + RCC_CFGR) = ahb_code(NX_CONFIG_CLOCK_AHB_DIV) << 4 | apb_code(NX_CONFIG_CLOCK_APB1_DIV) << 10
        | apb_code(NX_CONFIG_CLOCK_APB2_DIV) << 13;
    REGISTER(RCC + RCC_CFGR) |= source;
    return true;
}
