package dev.nxconfig.app.platforms;

import dev.nxconfig.system.Built;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The built-in tree's files, as they lie in the project. */
final class Checkout {
    static final Path ROOT = Built.CHECKOUT;
    static final Path PLATFORMS = ROOT.resolve("platforms");

    private Checkout() {}

    static List<Path> defconfigs() throws IOException {
        try (Stream<Path> files = Files.walk(PLATFORMS, 2)) {
            return files.filter(file -> file.getFileName().toString().startsWith("defconfig"))
                    .sorted()
                    .toList();
        }
    }

    /** What {@code nxconfig defconfig} calls the file: the end of its name, or else its folder. */
    static String nameOf(Path defconfig) {
        String file = defconfig.getFileName().toString();
        return file.equals("defconfig")
                ? defconfig.getParent().getFileName().toString()
                : file.substring("defconfig_".length());
    }
}
