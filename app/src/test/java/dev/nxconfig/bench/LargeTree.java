package dev.nxconfig.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A seeded tree shaped like a kernel's: files of two hundred symbols, each with a menu, choices, selects and help. */
final class LargeTree {
    private static final int SYMBOLS_IN_A_FILE = 200;
    private static final String HELP =
            "\thelp\n\t  Enables a driver for one kind of device. Say y if the board has\n\t  such a device, and n if you are not sure.\n\n";

    private final Random random = new Random(1);
    private final StringBuilder defconfig = new StringBuilder();

    private LargeTree() {}

    /** Writes {@code Kconfig} and {@code defconfig} in the folder. */
    static Path write(Path folder, int symbols) throws IOException {
        Files.createDirectories(folder);
        var tree = new LargeTree();
        var root = new StringBuilder(
                "mainmenu \"Large\"\nconfig MODULES\n\tbool \"Modules\"\n\tdefault y\n\toption modules\n");
        for (int file = 0; file < symbols / SYMBOLS_IN_A_FILE; file++) {
            Files.writeString(folder.resolve("Kconfig." + file), tree.subsystem(file));
            root.append("source \"Kconfig.").append(file).append("\"\n");
        }
        Files.writeString(folder.resolve("Kconfig"), root);
        Files.writeString(folder.resolve("defconfig"), tree.defconfig);
        return folder;
    }

    private String subsystem(int file) {
        String name = "SUBSYSTEM" + file;
        var text = new StringBuilder(
                "menu \"Subsystem " + file + "\"\nconfig " + name + "\n\tbool \"Core\"\n\tdefault y\n" + HELP);
        text.append("config ")
                .append(name)
                .append("_LIBRARY\n\ttristate\nif ")
                .append(name)
                .append("\nchoice\n\tprompt \"Mode\"\n");
        for (int mode = 0; mode < 3; mode++) {
            text.append("config " + name + "_MODE" + mode + "\n\tbool \"Mode " + mode + "\"\n");
        }
        text.append("endchoice\n");
        for (int driver = 0; driver < (SYMBOLS_IN_A_FILE - 5) / 3; driver++) {
            text.append(driver(name + "_DRIVER" + driver, name, "SUBSYSTEM" + random.nextInt(file + 1)));
        }
        return text.append("endif\nendmenu\n").toString();
    }

    private String driver(String name, String subsystem, String other) {
        if (random.nextInt(3) == 0) {
            defconfig.append("CONFIG_").append(name).append(random.nextBoolean() ? "=y\n" : "=m\n");
        }
        return "config " + name + "\n\ttristate \"Driver\"\n\tdepends on " + other + " && !" + subsystem
                + "_MODE2\n\tselect "
                + subsystem + "_LIBRARY\n" + HELP
                + "config " + name + "_DEBUG\n\tbool \"Debugging\"\n\tdepends on " + name + "\n\tdefault y if " + other
                + "_MODE1\n" + HELP
                + "config " + name + "_BUFFERS\n\tint \"Buffers\"\n\tdepends on " + name
                + "\n\trange 1 64\n\tdefault 8\n" + HELP;
    }
}
