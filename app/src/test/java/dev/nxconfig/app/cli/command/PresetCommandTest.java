package dev.nxconfig.app.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import dev.nxconfig.app.Nxconfig.Result;
import java.nio.file.Path;
import java.util.HashSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetCommandTest {
    private Nxconfig nx;

    @BeforeEach
    void aTreeWithModules(@TempDir Path folder) {
        nx = new Nxconfig(folder).write("Kconfig", """
                config MODULES
                    bool "Modules"
                    modules
                config BUS
                    bool "Bus"
                    default y
                config DRIVER
                    tristate "Driver"
                    depends on BUS
                config HIDDEN
                    bool "Hidden"
                    depends on !MODULES && MODULES
                """);
    }

    @ParameterizedTest
    @CsvSource({"alldefconfig, y, n", "allnoconfig, n, n", "allyesconfig, y, y", "allmodconfig, y, m"})
    void everyQuestionGetsTheSameAnswerWhateverWasSaved(String command, String bus, String driver) {
        nx.write(".config", "CONFIG_MODULES=y\nCONFIG_BUS=y\nCONFIG_DRIVER=m\n");

        assertThat(nx.ok(command, "--strict").err()).isEmpty();
        assertThat(nx.get("BUS")).isEqualTo(bus);
        assertThat(nx.get("DRIVER")).isEqualTo(driver);
    }

    @Test
    void theValuesInAllconfigAreKeptOrReported() {
        nx.write("keep", "CONFIG_BUS=y\nCONFIG_HIDDEN=y\n").env("KCONFIG_ALLCONFIG", "keep");

        assertThat(nx.ok("allnoconfig").err()).startsWith("keep:2: warning: ").hasLineCount(1);
        assertThat(nx.get("BUS")).isEqualTo("y");
    }

    @Test
    void allconfigWithoutANameLooksForTheCommandsOwnFileFirst() {
        Result missing = nx.env("KCONFIG_ALLCONFIG", "1").run("allyesconfig");
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("allyes.config or all.config");

        nx.write("all.config", "CONFIG_DRIVER=m\n").ok("allyesconfig");
        assertThat(nx.get("DRIVER")).isEqualTo("m");

        nx.write("allyes.config", "CONFIG_DRIVER=n\n").ok("allyesconfig");
        assertThat(nx.get("DRIVER")).isEqualTo("n");
    }

    @Test
    void thePrintedSeedRepeatsARun() {
        String seed = nx.ok("randconfig").out().lines().findFirst().orElseThrow();

        nx.env("KCONFIG_SEED", seed.substring("KCONFIG_SEED=".length()));

        assertThat(nx.ok("randconfig").out()).isEqualTo(seed + "\nNo change to .config\n");
    }

    @Test
    void seedsDiffer() {
        var results = new HashSet<String>();
        for (int seed = 1; seed <= 12; seed++) {
            nx.env("KCONFIG_SEED", Integer.toString(seed)).ok("randconfig");
            results.add(nx.read(".config"));
        }

        assertThat(results).hasSizeGreaterThan(2);
        assertThat(nx.env("KCONFIG_SEED", "lucky").run("randconfig").status()).isEqualTo(2);
    }
}
