package dev.nxconfig.output.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypedValuesTest {
    @Test
    void cmakeGetsValuesThatIfAndMathUnderstand() {
        assertThat(CMakeScript.of(Samples.of(Samples.EVERY_TYPE), null)).endsWith("""
                        set(CONFIG_MODULES ON)
                        set(CONFIG_OFF OFF)
                        set(CONFIG_DRIVER m)
                        set(CONFIG_COUNT 10)
                        set(CONFIG_BELOW -5)
                        set(CONFIG_EMPTY "")
                        set(CONFIG_BARE 0xff)
                        set(CONFIG_ADDRESS 0x0800C000)
                        set(CONFIG_WIDE 0xffffffffffffffff)
                        set(CONFIG_NAME "a \\"b\\"")
                        """);
    }

    @Test
    void jsonGetsItsOwnTypes() {
        assertThat(JsonDocument.of(Samples.of(Samples.EVERY_TYPE), null)).endsWith("""
                          "version": 1,
                          "symbols": {
                            "MODULES": true,
                            "OFF": false,
                            "DRIVER": "m",
                            "COUNT": 10,
                            "BELOW": -5,
                            "EMPTY": null,
                            "BARE": 255,
                            "ADDRESS": 134266880,
                            "WIDE": 18446744073709551615,
                            "NAME": "a \\"b\\""
                          }
                        }
                        """);
    }
}
