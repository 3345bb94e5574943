package dev.nxconfig.bench;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.ConfigFile;
import dev.nxconfig.config.ConfigReader;
import dev.nxconfig.config.ConfigWriter;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.config.Presets;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.text.Text;
import dev.nxconfig.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Goals that are locked in a starting configuration, and that some other configuration shows to be possible. */
record UnlockGoals(List<Trial> hidden, List<Trial> selected) {
    private static final int STARTING_BOARDS = 10;

    record Trial(Configuration start, Assignment goal) {}

    static UnlockGoals fromPresets(Workspace workspace, Path defconfig) {
        Tree tree = workspace.tree();
        var goals = new UnlockGoals(new ArrayList<>(), new ArrayList<>());
        Configuration start = saved(read(workspace, defconfig));
        goals.addHidden(start, List.of(Presets.allMod(tree, List.of()), Presets.allYes(tree, List.of())));
        goals.addSelected(start, List.of(Presets.allNo(tree, List.of())));
        return goals;
    }

    static UnlockGoals fromBoards(Workspace workspace, Path folder, Random random) throws IOException {
        List<Configuration> boards = new ArrayList<>();
        try (var files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith("defconfig"))
                    .sorted()
                    .forEach(file -> boards.add(read(workspace, file)));
        }
        Collections.shuffle(boards, random);
        var goals = new UnlockGoals(new ArrayList<>(), new ArrayList<>());
        for (Configuration board : boards.subList(0, Math.min(STARTING_BOARDS, boards.size()))) {
            Configuration start = saved(board);
            goals.addHidden(start, boards);
            goals.addSelected(start, boards);
        }
        return goals;
    }

    private static Configuration read(Workspace workspace, Path defconfig) {
        return workspace.read(List.of(defconfig.toString())).configuration();
    }

    /** A user starts from a full .config, in which every value sticks. */
    private static Configuration saved(Configuration config) {
        var file = new ConfigFile(".config", Text.encode(ConfigWriter.full(config)));
        return Configuration.defaults(config.tree())
                .loaded(ConfigReader.read(config.tree(), file).assignments());
    }

    private void addHidden(Configuration start, List<Configuration> others) {
        for (Symbol symbol : start.tree().symbols()) {
            if (!symbol.hasPrompt()
                    || !symbol.type().isLogical()
                    || start.visibility(symbol).isOn()
                    || start.tristate(symbol).isOn()) {
                continue;
            }
            Set<String> values = new LinkedHashSet<>();
            for (Configuration other : others) {
                if (other.tristate(symbol).isOn()) {
                    values.add(other.value(symbol));
                }
            }
            for (String value : values) {
                hidden.add(new Trial(start, new Assignment(symbol, value, null)));
            }
        }
    }

    private void addSelected(Configuration start, List<Configuration> others) {
        for (Symbol symbol : start.tree().symbols()) {
            if (start.tristate(symbol).isOn()
                    && start.selected(symbol).isOn()
                    && others.stream().anyMatch(other -> !other.tristate(symbol).isOn())) {
                selected.add(new Trial(start, new Assignment(symbol, "n", null)));
            }
        }
    }
}
