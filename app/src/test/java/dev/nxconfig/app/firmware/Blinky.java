package dev.nxconfig.app.firmware;

import dev.nxconfig.app.Nxconfig;
import dev.nxconfig.system.Built;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A user's copy of the example, in a folder whose name has a space, built with the packaged program. */
record Blinky(Path folder) {
    static final String PROGRAM = "build/applications/blinky/blinky";

    static Blinky copiedInto(Path parent) throws IOException {
        Path example = Built.CHECKOUT.resolve("platforms/examples/blinky");
        Path folder = Files.createDirectory(parent.resolve("my blinky"));
        for (String part : List.of("CMakeLists.txt", "cmake", "src")) {
            try (Stream<Path> files = Files.walk(example.resolve(part))) {
                for (Path file : files.toList()) {
                    Files.copy(file, folder.resolve(example.relativize(file)));
                }
            }
        }
        return new Blinky(folder);
    }

    Nxconfig nxconfig() {
        return new Nxconfig(folder);
    }

    String configure(String... options) {
        return Tool.ok(folder, configureCommand(options));
    }

    Tool tryToConfigure(String... options) {
        return Tool.run(folder, configureCommand(options));
    }

    String build() {
        return Tool.ok(folder, "cmake", "--build", "build");
    }

    Tool tryToBuild() {
        return Tool.run(folder, "cmake", "--build", "build");
    }

    String runOnThisMachine() {
        return Tool.ok(folder, folder.resolve(PROGRAM).toString());
    }

    Elf elf() {
        return new Elf(folder.resolve(PROGRAM + ".elf"));
    }

    /** Adds code to main.c. */
    void add(String code) {
        nxconfig().write("src/main.c", nxconfig().read("src/main.c") + code);
    }

    private static String[] configureCommand(String... options) {
        var command = new ArrayList<>(List.of("cmake", "-B", "build", "-DCMAKE_COMPILE_WARNING_AS_ERROR=ON"));
        command.add("-DNXCONFIG=" + Built.IMAGE.resolve("bin/nxconfig"));
        command.addAll(List.of(options));
        return command.toArray(String[]::new);
    }
}
