package dev.nxconfig.app.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    private static final String OWN_OPTION = "config MOTOR_POLES\n\tint \"Motor poles\"\n\tdefault 14\n";

    @TempDir
    Path folder;

    @Test
    void aTeamAddsAnOptionAndKeepsTheHardwareChecks() {
        new Nxconfig(folder).ok("init", "our tree");
        var nx = new Nxconfig(folder.resolve("our tree"));
        nx.write("Kconfig", nx.read("Kconfig") + OWN_OPTION);

        nx.ok("defconfig", "stm32f407");
        nx.ok("generate");

        assertThat(nx.read("build/generated/nexus_config.h"))
                .contains("NX_CONFIG_MOTOR_POLES 14", "NX_DERIVED_SYSCLK_HZ 168000000");
        assertThat(nx.run("set", "CLOCK_APB1_DIV=2").err()).contains("[clock.limit]");
    }

    @Test
    void theCopysChipDataIsTheOneInUse() {
        var nx = new Nxconfig(folder);
        nx.ok("init", "tree");
        String family = "tree/stm32/families/stm32f4.json";
        nx.write(family, nx.read(family).replace("-mthumb", "-mour-flag"));

        nx.ok("--kconfig", "tree", "defconfig", "stm32f407");
        nx.ok("--kconfig", "tree", "generate");

        assertThat(nx.read("build/generated/config.cmake")).contains("-mour-flag");
    }

    @Test
    void aSecondCopyAddsOnlyWhatIsMissing() throws IOException {
        var nx = new Nxconfig(folder);
        nx.ok("init", "tree");
        assertThat(nx.ok("init", "tree").out()).startsWith("tree already holds the tree\n");

        Files.delete(nx.path("tree/Kconfig"));
        assertThat(nx.ok("init", "tree").out()).startsWith("Copied 1 file to tree\n");
    }

    @Test
    void anUnsetShellVariableDoesNotFillThisFolder() {
        var nx = new Nxconfig(folder);

        assertThat(nx.run("init", "").status()).isEqualTo(2);
        assertThat(nx.files()).isEmpty();
    }

    @Test
    void anEditedFileStopsTheWholeCopy() {
        var nx = new Nxconfig(folder).write("Kconfig", OWN_OPTION);

        var result = nx.run("init", ".");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("would overwrite Kconfig");
        assertThat(nx.files()).containsExactly("Kconfig");
        assertThat(nx.read("Kconfig")).isEqualTo(OWN_OPTION);
    }
}
