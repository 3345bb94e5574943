#ifndef STM32F4_CLOCKS_H
#define STM32F4_CLOCKS_H

#include <stdbool.h>

#define RCC 0x40023800
#define HSI_HZ 16000000

enum { RCC_CR = 0x00, RCC_PLLCFGR = 0x04, RCC_CFGR = 0x08, RCC_AHB1ENR = 0x30, RCC_APB1ENR = 0x40, RCC_APB2ENR = 0x44 };

/* Starts the configured clock tree. If a part of it does not start, every bus stays at HSI_HZ. */
bool clocks_start(void);

#endif
