package dev.nxconfig.bench;

import dev.nxconfig.files.Folder;
import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.kconfig.parse.TreeLoader;
import dev.nxconfig.kconfig.parse.TreeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Linux's tree for x86, with the variables that its Makefile sets. */
final class Kernel {
    private Kernel() {}

    static Map<String, String> environment(Path source) {
        var variables = new HashMap<>(System.getenv());
        variables.putAll(
                Map.of("srctree", source.toString(), "ARCH", "x86", "SRCARCH", "x86", "KERNELVERSION", "6.12"));
        variables.putAll(Map.of(
                "CC", "gcc", "CC_VERSION_TEXT", "gcc", "LD", "ld", "NM", "nm", "OBJCOPY", "objcopy", "AR", "ar"));
        variables.putAll(Map.of("RUSTC", "rustc", "BINDGEN", "bindgen", "PAHOLE", "pahole"));
        return variables;
    }

    static Tree load(Path source) {
        return TreeLoader.load(new TreeSource(
                Folder.onDisk(source), "Kconfig", source, environment(source), null, true, System.err::println));
    }

    /** From Debian's linux-kbuild package. */
    static Path conf() throws IOException {
        try (var packages = Files.newDirectoryStream(Path.of("/usr/lib"), "linux-kbuild-6.12*")) {
            return packages.iterator().next().resolve("scripts/kconfig/conf");
        }
    }
}
