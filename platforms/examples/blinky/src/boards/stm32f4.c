/* An STM32F4 on its configured clocks. The first enabled UART is the console, as 8N1. */
#define GPIO_BASE 0x40020000
#define GPIO_CLOCKS (RCC + RCC_AHB1ENR)

#include "stm32f4_clocks.h"

#include "stm32_gpio.h"

enum { APB1 = 0x40000000, APB2 = 0x40010000 };
enum { UART_SR = 0x00, UART_DR = 0x04, UART_BRR = 0x08, UART_CR1 = 0x0C };
enum { TX_EMPTY = 1 << 7, TX_ON = 1 << 3, UART_ON = 1 << 13, OVERSAMPLE_8 = 1 << 15 };

static uint32_t console;

#ifdef NX_DEFINE_INSTANCE_STM32_UART
static const uint32_t uart_bases[] = {
    [1] = APB2 + 0x1000, [2] = APB1 + 0x4400, [3] = APB1 + 0x4800, [4] = APB1 + 0x4C00,
    [5] = APB1 + 0x5000, [6] = APB2 + 0x1400, [7] = APB1 + 0x7800, [8] = APB1 + 0x7C00,
};

#define UART(n)                                                                                          \
    {n, NX_CONFIG_UART##n##_TX_PORT, NX_CONFIG_UART##n##_TX_PIN, NX_DERIVED_UART##n##_TX_AF,             \
     NX_CONFIG_UART##n##_BAUDRATE, NX_DERIVED_UART##n##_DIVISOR},

static const struct uart {
    unsigned number;
    const char *tx_port; /* as in "GPIOA" */
    uint32_t tx_pin, tx_function, baud, divisor;
} uarts[] = {NX_DEFINE_INSTANCE_STM32_UART(UART)};

static void open_console(const struct uart *uart, bool clocks_run)
{
    char port = uart->tx_port[4];
    gpio_set_mode(port, uart->tx_pin, MODE_ALTERNATE);
    set_field(GPIO(port) + GPIO_AFR, 4, uart->tx_pin, uart->tx_function);

    /* A peripheral's enable bit is its place on its bus. */
    console = uart_bases[uart->number];
    enable_clock(RCC + (console >= APB2 ? RCC_APB2ENR : RCC_APB1ENR), (console & 0xFFFF) / 0x400);

    uint32_t divisor = clocks_run ? uart->divisor : (HSI_HZ + uart->baud / 2) / uart->baud;
    bool fast = divisor < 16;
    REGISTER(console + UART_BRR) = fast ? (divisor & ~7u) << 1 | (divisor & 7) : divisor;
    REGISTER(console + UART_CR1) = UART_ON | TX_ON | (fast ? OVERSAMPLE_8 : 0);
}
#endif

void board_init(void)
{
    bool clocks_run = clocks_start();
    cpu_hz = clocks_run ? NX_DERIVED_CPU_HZ : HSI_HZ;
#ifdef NX_DEFINE_INSTANCE_STM32_UART
    open_console(&uarts[0], clocks_run);
#endif
    board_print("clocks for " TEXT(NX_DERIVED_CPU_HZ) " Hz ");
    board_print(clocks_run ? "started\n" : "did not start; running on the HSI\n");
}

static void send(char byte)
{
    while (!(REGISTER(console + UART_SR) & TX_EMPTY)) {}
    REGISTER(console + UART_DR) = (uint8_t)byte;
}

void board_print(const char *text)
{
    for (; console != 0 && *text != '\0'; text++) {
        if (*text == '\n') {
            send('\r');
        }
        send(*text);
    }
}

void board_set_leds(bool high)
{
    gpio_drive_outputs(high);
}
