package dev.nxconfig.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stm32f407 | | SYSCLK_HZ=168000000 PCLK1_HZ=42000000 PCLK2_HZ=84000000 VOLTAGE_SCALE=1 FLASH_WAIT_STATES=5
            stm32f407 | | PCLK1_TIMER_HZ=84000000 PCLK2_TIMER_HZ=168000000 PLLQ_HZ=48000000 SYSTICK_RELOAD=167999
            stm32f407 | | UART1_DIVISOR=729 UART1_OVERSAMPLING=16 UART1_ACTUAL_BAUDRATE=115226 UART1_TX_AF=7
            stm32f407 | | UART1_TX_DMA_CONTROLLER=2 UART1_TX_DMA_STREAM=7 UART1_TX_DMA_REQUEST=4
            stm32f407 | UART1_BAUDRATE=10500000 | UART1_DIVISOR=8 UART1_OVERSAMPLING=8
            stm32f407 | CLOCK_PLL_N=240 | VOLTAGE_SCALE=2 FLASH_WAIT_STATES=3
            stm32f407 | CLOCK_PLL_ENABLE=n CLOCK_APB1_DIV=1 | CPU_HZ=8000000 PCLK1_TIMER_HZ=8000000 FLASH_WAIT_STATES=0
            stm32f407 | INSTANCE_STM32_ADC_1=y | ADC1_PRESCALER=4 ADC1_ACTUAL_HZ=21000000
            stm32f407 | INSTANCE_STM32_TIMER_1=y | TIMER1_CLOCK_HZ=168000000 TIMER1_PRESCALER=168
            stm32f429 | | CPU_HZ=180000000 PCLK1_HZ=45000000 PCLK2_HZ=90000000 VOLTAGE_SCALE=1 OVER_DRIVE=1
            stm32f429 | CLOCK_PLL_N=336 | VOLTAGE_SCALE=1 OVER_DRIVE=0
            stm32f446 | CLOCK_PLL_N=240 | VOLTAGE_SCALE=3 OVER_DRIVE=0 FLASH_WAIT_STATES=3
            stm32h743 | | CPU_HZ=480000000 HCLK_HZ=240000000 PCLK4_HZ=120000000 VOLTAGE_SCALE=0 FLASH_WAIT_STATES=4
            stm32h743 | | SPI1_CLOCK_HZ=96000000 SPI1_PRESCALER=2 SPI1_ACTUAL_HZ=48000000 UART1_TX_DMA_REQUEST=42
            stm32h743 | INSTANCE_STM32_ADC_1=y | ADC1_KERNEL_CLOCK=0 ADC1_PRESCALER=4 ADC1_ACTUAL_HZ=30000000
            stm32h743 | STM32H7_REV_Y=y INSTANCE_STM32_ADC_1=y | ADC1_KERNEL_CLOCK=1 ADC1_CLOCK_HZ=64000000 ADC1_PRESCALER=2 ADC1_ACTUAL_HZ=32000000
            stm32h743 | STM32H7_REV_Y=y | CPU_HZ=400000000 VOLTAGE_SCALE=1 FLASH_WAIT_STATES=2
            stm32h743 | UART1_BAUDRATE=1200 | UART1_PRESCALER=2 UART1_DIVISOR=50000
            gd32f303  | | CPU_HZ=120000000 PCLK1_HZ=60000000 PCLK2_HZ=120000000 HIGH_DRIVE=1 UART0_REMAP=0
            gd32f303  | INSTANCE_GD32_SPI_0=y SPI0_MAX_SPEED=60000000 | SPI0_ACTUAL_HZ=30000000
            gd32f303  | UART0_MODE_DMA=y | UART0_TX_DMA_CONTROLLER=0 UART0_TX_DMA_STREAM=3 UART0_RX_DMA_STREAM=4
            esp32     | ESP32_CPU_FREQ_240=y | CPU_HZ=240000000 PCLK_HZ=80000000
            esp32     | INSTANCE_ESP32_SPI_2=y SPI2_MAX_SPEED=80000000 | SPI2_ACTUAL_HZ=40000000
            nrf52840  | | CPU_HZ=64000000 UART0_BAUD_REGISTER=0x01D60000 UART0_ACTUAL_BAUDRATE=115108
            """)
    void followFromTheSettings(String defconfig, @Nullable String changes, String expected) {
        Map<String, Long> derived =
                Setups.target(defconfig, changes == null ? "" : changes).derived();

        for (String pair : expected.split(" ", -1)) {
            String[] sides = pair.split("=", -1);
            assertThat(derived).containsEntry(sides[0], Long.decode(sides[1]));
        }
    }

    @Test
    void cpuFlagsFollowTheCoreAndTheFpu() {
        assertThat(Setups.target("stm32h750", "").cpuFlags())
                .containsExactly("-mcpu=cortex-m7", "-mthumb", "-mfpu=fpv5-d16", "-mfloat-abi=hard");
        assertThat(Setups.target("nrf52", "FPU_ENABLE=n").cpuFlags())
                .containsExactly("-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=soft");
        assertThat(Setups.target("esp32", "").cpuFlags()).isEmpty();
    }
}
