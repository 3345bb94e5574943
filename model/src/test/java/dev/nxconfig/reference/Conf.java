package dev.nxconfig.reference;

import dev.nxconfig.files.Folder;
import dev.nxconfig.kconfig.Dialect;
import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.kconfig.parse.TreeLoader;
import dev.nxconfig.kconfig.parse.TreeSource;
import dev.nxconfig.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the C tools, working on one tree. */
record Conf(Path program, Path folder, String rootFile, Map<String, String> environment) {
    /** Runs a mode such as {@code --allnoconfig}, and gives the configuration that it leaves in the file. */
    String write(Path config, String mode) throws IOException, InterruptedException {
        Programs.output(folder, with(config), program.toString(), mode, rootFile);
        return Text.decode(Files.readAllBytes(config));
    }

    String minimal(Path config) throws IOException, InterruptedException {
        Path minimal = config.resolveSibling("minimal");
        write(config, "--savedefconfig=" + minimal);
        return Text.decode(Files.readAllBytes(minimal));
    }

    boolean findsALoop(Path config) throws IOException, InterruptedException {
        return Programs.run(folder, with(config), program.toString(), "--alldefconfig", rootFile)
                .output()
                .contains("recursive dependency");
    }

    /** The same tree, as nxconfig reads it. */
    Tree load(@Nullable Dialect dialect) {
        var variables = new HashMap<>(environment);
        variables.put("PATH", System.getenv("PATH"));
        return TreeLoader.load(
                new TreeSource(Folder.onDisk(folder), rootFile, folder, variables, dialect, true, message -> {}));
    }

    private Map<String, String> with(Path config) {
        var variables = new HashMap<>(environment);
        variables.put("KCONFIG_CONFIG", config.toString());
        variables.put("BR2_CONFIG", config.toString());
        return variables;
    }
}
