package dev.nxconfig.app.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import dev.nxconfig.system.Built;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows {@code docs/adding-a-chip.md}, block by block. */
class AddingAChipTest {
    private final Nxconfig nx;
    private final String page;

    AddingAChipTest(@TempDir Path folder) throws IOException {
        nx = new Nxconfig(folder);
        page = Files.readString(Built.CHECKOUT.resolve("docs/adding-a-chip.md"));
    }

    @Test
    void chipIsAddedWithNoJava() {
        run(blocks("sh").get(0));
        nx.write("nexus/stm32/chips/stm32f407ve.json", blocks("json").get(0));
        patch(blocks("diff").get(0));

        assertThat(run(blocks("sh").get(1)))
                .contains("No problems: STM32F407VE")
                .containsPattern("FLASH +0x08000000 +512 KB");
        assertThat(nx.read(".config")).contains("CONFIG_LINKER_FLASH_SIZE=0x00080000", "CONFIG_STM32_PIN_COUNT=100");
        assertThat(nx.run("--kconfig", "nexus/Kconfig", "set", "LINKER_FLASH_SIZE=1M")
                        .err())
                .contains("the STM32F407VE has 512 KB", "[memory.bounds]");
    }

    @Test
    void chipWithoutItsFileIsNotPassedInSilence() {
        run(blocks("sh").get(0));
        patch(blocks("diff").get(0));
        nx.write(".config", "CONFIG_PLATFORM_STM32=y\nCONFIG_STM32F407VE=y\n");

        assertThat(nx.ok("--kconfig", "nexus/Kconfig", "check").err())
                .contains("the hardware is not checked [file.chip]");
    }

    @Test
    void customBoardNeedsNoTree() {
        nx.write("mine/custom.json", blocks("json").get(1));

        assertThat(nx.ok("--chips", "mine", "check", "stm32f407").err())
                .contains("the Rover has a crystal of 12 MHz", "PA9, which the board wires to the motor driver");
    }

    private List<String> blocks(String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private String run(String commands) {
        return commands.lines()
                .map(line -> nx.ok(line.substring("nxconfig ".length()).split(" ", -1))
                        .out())
                .collect(Collectors.joining());
    }

    /** Each hunk is a file's name, the lines to add, and the line that they go before. */
    private void patch(String diff) {
        for (String hunk : diff.substring("+++ ".length()).split("\\+\\+\\+ ", -1)) {
            List<String> lines = hunk.lines().toList();
            String text = nx.read(lines.get(0));
            String anchor = "\n" + lines.get(lines.size() - 1).substring(1) + "\n";
            String replacement =
                    lines.stream().skip(1).map(line -> line.substring(1)).collect(Collectors.joining("\n", "\n", "\n"));
            assertThat(text).containsOnlyOnce(anchor);
            nx.write(lines.get(0), text.replace(anchor, replacement));
        }
    }
}
