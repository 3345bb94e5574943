package dev.nxconfig.app.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import dev.nxconfig.app.Nxconfig.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClockCommandTest {
    private final Nxconfig nx;

    ClockCommandTest(@TempDir Path folder) {
        nx = new Nxconfig(folder);
    }

    @Test
    void showsTheTree() {
        nx.ok("defconfig", "stm32f429");

        assertThat(nx.ok("clock").out()).containsPattern("APB1 +45 MHz").contains("over-drive");
    }

    @Test
    void drawsInAsciiUnlessTheLocaleIsUtf8() {
        nx.ok("defconfig", "stm32f407");

        assertThat(nx.env("LC_ALL", "C").ok("clock").out()).contains("`- x336 VCO");
        assertThat(nx.env("LC_ALL", "C.UTF-8").ok("clock").out()).contains("└─ ×336 VCO");
    }

    @Test
    void solvesAndSaves() {
        nx.ok("defconfig", "stm32f429");

        nx.ok("clock", "--sysclk", "168MHz", "--usb");

        assertThat(nx.read(".config")).contains("PLL_M=4\n", "PLL_N=168\n", "PLL_Q=7\n", "CLOCK_USB_48MHZ=y\n");
    }

    @Test
    void withoutAnExactAnswerNamesTheNearestAndChangesNothing() {
        nx.ok("defconfig", "gd32f303");
        String before = nx.read(".config");

        Result result = nx.run("clock", "--sysclk", "101M");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("below is 100 MHz", "above is 104 MHz");
        assertThat(nx.read(".config")).isEqualTo(before);
    }

    @Test
    void refusesWhatIsNoFrequencyAndAChipWithoutClocks() {
        nx.ok("defconfig", "native");

        assertThat(nx.run("clock", "--sysclk", "fast").status()).isEqualTo(2);
        assertThat(nx.run("clock").err()).contains("Native has no clock tree");
    }
}
