package dev.nxconfig.app.tui.state;

import dev.nxconfig.app.tui.draw.Style;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.diagnostic.Diagnostic;
import dev.nxconfig.diagnostic.InputException;
import dev.nxconfig.explain.MenuPath;
import dev.nxconfig.explain.Wording;
import dev.nxconfig.kconfig.MenuNode;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Phrases that several views share. */
public final class Phrases {
    private Phrases() {}

    /** {@code NAME=value}, with a secret masked. */
    public static String setting(Symbol symbol, String value) {
        return Wording.setting(symbol, value).text();
    }

    public static String settings(Tree tree, Map<String, String> values) {
        List<String> settings = new ArrayList<>();
        for (Map.Entry<String, String> value : values.entrySet()) {
            Symbol symbol = tree.symbol(value.getKey());
            if (symbol != null) {
                settings.add(setting(symbol, value.getValue()));
            }
        }
        return String.join(", ", settings);
    }

    /** The menus that enclose a node. */
    public static String path(MenuNode node) {
        List<String> titles = new ArrayList<>(MenuPath.of(node));
        titles.add(0, "Top");
        return String.join(" › ", titles);
    }

    public static Styled sign(Diagnostic problem) {
        return problem.isError() ? Styled.of("✗", Style.ERROR) : Styled.of("!", Style.WARNING);
    }

    public static Styled problem(Diagnostic problem) {
        return sign(problem).and(" " + problem.message());
    }

    public static Styled failure(InputException failure) {
        return Styled.of("✗ ", Style.ERROR).and(String.valueOf(failure.getMessage()));
    }
}
