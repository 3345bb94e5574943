/* What every Cortex-M shares: the way from reset to main, and time. The symbols come from linker.ld. */
#include "cortex_m.h"

#include "board.h"

#define SYST_CSR REGISTER(0xE000E010)
#define SYST_RVR REGISTER(0xE000E014)
#define SYST_CVR REGISTER(0xE000E018)
#define VTOR REGISTER(0xE000ED08)
#define CPACR REGISTER(0xE000ED88)

enum { SYST_ENABLE = 1, SYST_CPU_CLOCK = 4, SYST_COUNTED = 1 << 16, FPU_ACCESS = 15 << 20 };

typedef void (*handler)(void);
struct copy { const uint32_t *from; uint32_t *to; uint32_t words; };
struct zero { uint32_t *at; uint32_t words; };

extern const struct copy __copy_table_start__[], __copy_table_end__[];
extern const struct zero __zero_table_start__[], __zero_table_end__[];
extern const handler __preinit_array_start[], __preinit_array_end[], __init_array_start[], __init_array_end[];
extern char _estack[];

int main(void);
void Reset_Handler(void);

uint32_t cpu_hz;

static void halt(void)
{
    for (;;) {}
}

/* blinky takes no interrupts, so its table ends after the faults. */
__attribute__((section(".isr_vector"), used)) static const struct {
    void *stack;
    handler reset, faults[5];
} vectors = {_estack, Reset_Handler, {halt, halt, halt, halt, halt}};

static void call_all(const handler *next, const handler *end)
{
    while (next < end) {
        (*next++)();
    }
}

void Reset_Handler(void)
{
    VTOR = (uint32_t)&vectors;
#ifdef NX_CONFIG_FPU_ENABLE
    CPACR |= FPU_ACCESS;
    __asm__ volatile("dsb\n\tisb" ::: "memory");
#endif
    for (const struct copy *copy = __copy_table_start__; copy < __copy_table_end__; copy++) {
        for (uint32_t i = 0; i < copy->words; i++) {
            copy->to[i] = copy->from[i];
        }
    }
    for (const struct zero *zero = __zero_table_start__; zero < __zero_table_end__; zero++) {
        for (uint32_t i = 0; i < zero->words; i++) {
            zero->at[i] = 0;
        }
    }
    call_all(__preinit_array_start, __preinit_array_end);
    call_all(__init_array_start, __init_array_end);
    main();
    halt();
}

void board_wait(unsigned milliseconds)
{
    SYST_RVR = cpu_hz / 1000 - 1;
    SYST_CVR = 0;
    SYST_CSR = SYST_ENABLE | SYST_CPU_CLOCK;
    while (milliseconds > 0) {
        if (SYST_CSR & SYST_COUNTED) {
            milliseconds--;
        }
    }
}
