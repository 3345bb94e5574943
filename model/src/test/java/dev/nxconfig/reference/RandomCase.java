package dev.nxconfig.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.ConfigWriter;
import dev.nxconfig.config.Configs;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.config.Presets;
import dev.nxconfig.diagnostic.InputException;
import dev.nxconfig.files.Folder;
import dev.nxconfig.kconfig.Dialect;
import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.kconfig.parse.TreeLoader;
import dev.nxconfig.kconfig.parse.TreeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random tree on disk, with a starting configuration and a series of edits. The file {@code stepN} holds the start
 * and the first N edits, which is how the reference tools are given them. nxconfig applies them one by one.
 */
record RandomCase(Path folder, Dialect dialect, List<String> additions) {
    static final int STEPS = 5;
    static final String LOOP = "loop";
    static final List<String> PRESETS = List.of("allnoconfig", "allyesconfig", "allmodconfig");

    static RandomCase create(Path parent, Dialect dialect, long seed) throws IOException {
        Path folder = Files.createDirectories(parent.resolve("seed" + seed));
        var tree = new RandomTree(dialect, seed);
        Files.writeString(folder.resolve("Kconfig"), tree.text());
        var additions = new ArrayList<String>();
        for (int step = 0; step < STEPS; step++) {
            long lines = step == 0 ? seed % 12 : 1;
            additions.add(Stream.generate(tree::assignment).limit(lines).collect(Collectors.joining()));
            Files.writeString(folder.resolve("step" + step), String.join("", additions));
        }
        return new RandomCase(folder, dialect, additions);
    }

    /** The text of each result, by name. */
    Map<String, String> ours() {
        Tree tree;
        try {
            tree = TreeLoader.load(
                    new TreeSource(Folder.onDisk(folder), "Kconfig", folder, Map.of(), dialect, false, message -> {}));
        } catch (InputException e) {
            assertThat(e.diagnostic().code()).as(e.getMessage()).isEqualTo("symbol.loop");
            return Map.of(LOOP, "");
        }
        var results = new TreeMap<String, String>();
        Configuration config = Configuration.defaults(tree);
        for (int step = 0; step < STEPS; step++) {
            config = config.loaded(read(tree, additions.get(step)));
            results.put("step" + step, ConfigWriter.full(config));
        }
        Configuration reloaded = Configuration.defaults(tree).loaded(read(tree, ConfigWriter.full(config)));
        results.put("savedefconfig", ConfigWriter.minimal(reloaded));
        results.put("allnoconfig", ConfigWriter.full(Presets.allNo(tree, List.of())));
        results.put("allyesconfig", ConfigWriter.full(Presets.allYes(tree, List.of())));
        results.put("allmodconfig", ConfigWriter.full(Presets.allMod(tree, List.of())));
        return results;
    }

    Map<String, String> from(Path program) throws IOException, InterruptedException {
        var conf = new Conf(program, folder, "Kconfig", Map.of());
        Path config = folder.resolve("config");
        if (conf.findsALoop(config)) {
            return Map.of(LOOP, "");
        }
        var results = new TreeMap<String, String>();
        for (String preset : PRESETS) {
            results.put(preset, conf.write(config, "--" + preset));
        }
        for (int step = 0; step < STEPS; step++) {
            results.put("step" + step, conf.write(config, "--defconfig=step" + step));
        }
        results.put("savedefconfig", conf.minimal(config));
        return results;
    }

    /** Empty if nxconfig gives the same results. */
    Optional<String> differenceFrom(Map<String, String> expected) throws IOException {
        Map<String, String> actual = ours();
        for (String name : stepsFirst(expected.keySet())) {
            if (!expected.get(name).equals(actual.get(name))) {
                String input =
                        Files.readString(folder.resolve("Kconfig")) + "--- input\n" + String.join("--\n", additions);
                return Optional.of(folder.getFileName() + " " + name + "\n" + input + "--- expected\n"
                        + expected.get(name) + "--- actual\n" + actual.get(name));
            }
        }
        return Optional.empty();
    }

    /** The other results follow from a step, so a difference there is the cause. */
    private static List<String> stepsFirst(Set<String> names) {
        return names.stream()
                .sorted(Comparator.comparing((String name) -> name.startsWith("step") ? name : "~" + name))
                .toList();
    }

    private static List<Assignment> read(Tree tree, String text) {
        return Configs.assignments(tree, "config", text);
    }
}
