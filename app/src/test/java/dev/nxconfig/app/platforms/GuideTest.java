package dev.nxconfig.app.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The platform guide's configurations and commands work as it prints them. */
class GuideTest {
    private static final Path GUIDE = Checkout.ROOT.resolve("model/src/test/resources/guide");

    private Nxconfig nx;

    @BeforeEach
    void start(@TempDir Path folder) {
        nx = new Nxconfig(folder);
    }

    static List<Path> configurations() throws IOException {
        try (Stream<Path> files = Files.list(GUIDE)) {
            return files.filter(file -> file.toString().endsWith(".config"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("configurations")
    void keepsEveryAssignmentThroughAMinimalSave(Path file) throws IOException {
        nx.ok("--strict", "defconfig", file.toString());
        String full = nx.read(".config");
        nx.ok("--strict", "savedefconfig");
        nx.ok("--strict", "--config", "again", "defconfig", "./defconfig");

        assertThat(full.lines()).containsAll(assignments(file));
        assertThat(nx.read("again")).isEqualTo(full);
    }

    @ParameterizedTest
    @CsvSource({
        "native, native",
        "platforms/STM32/defconfig_stm32f4, stm32f407",
        "stm32f429, stm32f429",
        "stm32f446, stm32f446",
        "platforms/STM32/defconfig_stm32h7, stm32h743",
        "stm32h750, stm32h750",
        "gd32f303, gd32f303",
        "gd32f307, gd32f307",
    })
    void aChipsDefconfigHasTheGuidesValues(String defconfig, String example) throws IOException {
        nx.ok("defconfig", defconfig);

        assertThat(nx.read(".config").lines()).containsAll(assignments(GUIDE.resolve(example + ".config")));
    }

    @Test
    void aCopiedDefconfigIsAConfiguration() throws IOException {
        Files.copy(Checkout.PLATFORMS.resolve("native/defconfig"), nx.path(".config"));

        nx.ok("--strict", "olddefconfig");

        assertThat(nx.read(".config").lines()).containsAll(assignments(GUIDE.resolve("native.config")));
    }

    @Test
    void switchingFromAnF4ToAnH750MovesTheMemoryMap() {
        nx.ok("defconfig", "stm32f4");

        nx.ok("--strict", "set", "STM32H7=y", "STM32H750=y");

        assertThat(nx.get("LINKER_RAM_START")).isEqualTo("0x24000000");
        assertThat(Long.decode(nx.get("LINKER_FLASH_SIZE"))).isEqualTo(128 * 1024);
        assertThat(nx.get("UART1_MODE_DMA")).isEqualTo("y");
    }

    /** The file's lines, without the comments that the guide writes after values. */
    private static List<String> assignments(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.replaceFirst("\\s+#.*", ""))
                .toList();
    }
}
