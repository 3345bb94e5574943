package dev.nxconfig.app.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The header must have the same bytes as the one from each dialect's own tool. */
class AutoconfHeaderIT {
    private static final String EVERY_TYPE = """
            config DRIVER
            	tristate "driver"
            	default m
            config OFF
            	bool "off"
            config BELOW
            	int "below"
            	default -5
            config NO_NUMBER
            	int
            config BARE
            	hex "bare"
            	default FF
            config CAPITAL
            	hex "capital"
            	default 0X0a
            config TEXT
            	string "text"
            	default "a \\"b\\" \\\\ */ why?? 网络"
            config NO_TEXT
            	string "no text"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"native", "stm32f407-discovery", "nucleo-h743zi", "gd32f303", "esp32", "nrf52-dk"})
    void kconfiglibOnTheBuiltInTree(String defconfig) {
        var nx = new Nxconfig(folder);
        nx.ok("init", ".");
        nx.ok("defconfig", defconfig);

        assertSameHeader(nx, "kconfiglib", "/usr/bin/python3 -m genconfig");
    }

    @Test
    void kconfiglib() {
        assertSameHeader(largeTree("option modules"), "kconfiglib", "/usr/bin/python3 -m genconfig");
    }

    @Test
    void linux() {
        String conf = "$(ls /usr/lib/linux-kbuild-6.12*/scripts/kconfig/conf | tail -n 1) --syncconfig Kconfig";

        assertSameHeader(largeTree("modules"), "linux", conf);
    }

    /** Buildroot's tool is not packaged. kconfig-frontends comes from the same Linux code. */
    @Test
    void buildroot() throws IOException {
        Files.createDirectories(folder.resolve("include/config"));

        assertSameHeader(largeTree("option modules"), "buildroot", "CONFIG_= kconfig-conf --silentoldconfig Kconfig");
    }

    /** Enough symbols to share buckets in the C tools' tables, each mentioning another, often before that is defined. */
    private Nxconfig largeTree(String modulesMarker) {
        var kconfig = new StringBuilder("mainmenu \"A tree\"\nconfig MODULES\n\tdef_bool y\n\t" + modulesMarker + "\n");
        int[] names = new Random(1).ints(0, 1 << 30).distinct().limit(2000).toArray();
        var random = new Random(2);
        for (int i = 0; i < names.length; i++) {
            kconfig.append("config S" + names[i] + "\n\tdef_bool y\n");
            if (i + 1 < names.length) {
                kconfig.append("\tdepends on S" + names[random.nextInt(i + 1, names.length)] + "\n");
            }
        }
        return new Nxconfig(folder).write("Kconfig", kconfig + EVERY_TYPE).write(".config", "");
    }

    private void assertSameHeader(Nxconfig nx, String dialect, String reference) {
        nx.ok("olddefconfig", "--dialect", dialect);
        nx.ok("generate", "--dialect", dialect);

        Tool.ok(folder, "sh", "-c", "KCONFIG_AUTOHEADER=theirs.h " + reference);

        assertThat(nx.read("build/generated/autoconf.h")).contains("#define").isEqualTo(nx.read("theirs.h"));
    }
}
