package dev.nxconfig.output.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.config.Configuration;
import java.util.List;
import org.junit.jupiter.api.Test;

class NexusHeaderTest {
    @Test
    void eachTypeHasTheFormThatCReads() {
        var config = Samples.of(Samples.EVERY_TYPE + "config PLATFORM_NATIVE\n\tbool\n");

        assertThat(macros(config))
                .containsExactly(
                        "NX_CONFIG_MODULES 1",
                        "NX_CONFIG_DRIVER_MODULE 1",
                        "NX_CONFIG_COUNT 10",
                        "NX_CONFIG_BELOW -5",
                        "NX_CONFIG_BARE 0xff",
                        "NX_CONFIG_ADDRESS 0x0800C000",
                        "NX_CONFIG_WIDE 0xffffffffffffffff",
                        "NX_CONFIG_NAME \"a \\\"b\\\"\"");
    }

    @Test
    void instancesComeInNumericOrder() {
        var config = Samples.allOn("INSTANCE_STM32_TIMER_10", "INSTANCE_STM32_TIMER_2", "INSTANCE_STM32_I2C_1");

        assertThat(macros(config))
                .contains(
                        "NX_DEFINE_INSTANCE_STM32_TIMER(fn) fn(2) fn(10)",
                        "NX_DEFINE_INSTANCE_STM32_I2C(fn) fn(1)",
                        "NX_CONFIG_TIMER10_ENABLED 1",
                        "NX_CONFIG_I2C1_ENABLED 1");
    }

    @Test
    void aKindMayHoldUnderscoresAndRunIntoItsNumber() {
        var config = Samples.allOn("INSTANCE_NX_ADC_BUFFER_0", "INSTANCE_NX_ADC_1", "INSTANCE_NX_INTERNAL_FLASH0");

        assertThat(macros(config))
                .contains(
                        "NX_DEFINE_INSTANCE_NX_ADC(fn) fn(1)",
                        "NX_DEFINE_INSTANCE_NX_ADC_BUFFER(fn) fn(0)",
                        "NX_DEFINE_INSTANCE_NX_INTERNAL_FLASH(fn) fn(0)",
                        "NX_CONFIG_ADC_BUFFER0_ENABLED 1",
                        "NX_CONFIG_INTERNAL_FLASH0_ENABLED 1");
    }

    @Test
    void pinsComeByPortAndThenByNumber() {
        var config = Samples.allOn(
                "INSTANCE_NX_GPIOB_PIN3", "INSTANCE_NX_GPIOA", "INSTANCE_NX_GPIOA_PIN10", "INSTANCE_NX_GPIOA_PIN2");

        assertThat(instanceMacros(config))
                .containsExactly("NX_DEFINE_INSTANCE_NX_GPIO(fn) fn(A, 2) fn(A, 10) fn(B, 3)");
    }

    @Test
    void aNumberedPortIsNotListedAmongItsPins() {
        var config = Samples.allOn("INSTANCE_NRF52_GPIO0", "INSTANCE_NRF52_GPIO0_PIN13");

        assertThat(instanceMacros(config)).containsExactly("NX_DEFINE_INSTANCE_NRF52_GPIO(fn) fn(0, 13)");
    }

    @Test
    void onlyAnInstanceThatIsOnIsListed() {
        var config = Samples.of("""
                config INSTANCE_NX_UART_0
                	bool "off"
                config INSTANCE_NX_SPI_1
                	int "no switch"
                	default 1
                config INSTANCE_NX_7
                	def_bool y
                config INSTANCE_7
                	def_bool y
                """);

        assertThat(instanceMacros(config)).isEmpty();
    }

    @Test
    void noMacroIsDefinedTwiceOrWithANameThatCRefuses() {
        var config = Samples.allOn("INSTANCE_NX_UART_0", "INSTANCE_NX_UART0", "UART0_ENABLED", "WITH-DASH");

        assertThat(macros(config))
                .doesNotHaveDuplicates()
                .contains("NX_DEFINE_INSTANCE_NX_UART(fn) fn(0)")
                .noneMatch(macro -> macro.contains("-"));
    }

    @Test
    void aTreeWithoutTheNexusNamesGetsNone() {
        assertThat(NexusHeader.of(Samples.allOn("INSTANCE_LIMIT_4", "PLATFORM_X86"), null))
                .isEmpty();
    }

    private static List<String> instanceMacros(Configuration config) {
        return macros(config).stream()
                .filter(macro -> macro.startsWith("NX_DEFINE_"))
                .toList();
    }

    private static List<String> macros(Configuration config) {
        return NexusHeader.of(config, null)
                .orElseThrow()
                .lines()
                .filter(line -> line.startsWith("#define NX_"))
                .map(line -> line.substring("#define ".length()))
                .toList();
    }
}
