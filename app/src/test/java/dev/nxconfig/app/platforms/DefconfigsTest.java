package dev.nxconfig.app.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DefconfigsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @MethodSource("dev.nxconfig.app.platforms.Checkout#defconfigs")
    void loadsByNameWithNoWarningAndKeepsEveryLine(Path defconfig) throws IOException {
        var nx = new Nxconfig(folder);
        List<String> assignments = Files.readAllLines(defconfig).stream()
                .filter(line -> line.contains("CONFIG_"))
                .toList();

        nx.ok("--strict", "defconfig", Checkout.nameOf(defconfig));

        assertThat(nx.read(".config").lines()).containsAll(assignments);
    }

    @Test
    void everyChipAndBoardHasOne() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.PLATFORMS, 3)) {
            List<String> described = files.filter(file -> file.getParent().endsWith("chips")
                            || file.getParent().endsWith("boards"))
                    .map(file -> file.getFileName().toString().replace(".json", ""))
                    .toList();

            assertThat(Checkout.defconfigs().stream().map(Checkout::nameOf)).containsAll(described);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "stm32/defconfig, stm32/defconfig_stm32f407",
        "stm32/defconfig_stm32f4, stm32/defconfig_stm32f407",
        "stm32/defconfig_stm32h7, stm32/defconfig_stm32h743",
        "gd32/defconfig, gd32/defconfig_gd32f303",
        "esp32/defconfig, esp32/defconfig_esp32-wroom-32",
        "nrf52/defconfig, nrf52/defconfig_nrf52832",
    })
    void aFamilysDefconfigIsThatOfItsFirstChip(String family, String chip) {
        assertThat(Checkout.PLATFORMS.resolve(family)).hasSameBinaryContentAs(Checkout.PLATFORMS.resolve(chip));
    }
}
