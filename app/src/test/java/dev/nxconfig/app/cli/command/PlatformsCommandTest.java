package dev.nxconfig.app.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlatformsCommandTest {
    private final Nxconfig nx;

    PlatformsCommandTest(@TempDir Path folder) {
        nx = new Nxconfig(folder);
    }

    @Test
    void comparesTheChipsInEightyColumns() {
        String table = nx.ok("platforms").out();

        assertThat(table).containsPattern("stm32f407 +Cortex-M4 +168 MHz +1 MB +192 KB +82 +6 +3 +3 +3\n");
        assertThat(table)
                .containsPattern("esp32-wrover .* 24 ")
                .containsPattern("nucleo-h743zi +STM32H743 +8 MHz bypass");
        assertThat(table.lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void showsABoardWithItsCommands() {
        assertThat(nx.ok("platforms", "NUCLEO_H743ZI").out())
                .contains(
                        "nxconfig defconfig nucleo-h743zi",
                        "-DCHIP=STM32H743 -DBOARD=nucleo-h743zi\n",
                        "target/stm32h7x.cfg",
                        "arm-none-eabi-gdb",
                        "PB0 green");
    }

    @Test
    void familyShowsItsChipsAndATypoGetsASuggestion() {
        assertThat(nx.ok("platforms", "stm32h7").out())
                .contains("stm32h743", "stm32h750")
                .doesNotContain("stm32f407");
        assertThat(nx.run("platforms", "stm32f470").err()).contains("did you mean stm32f407?");
    }
}
