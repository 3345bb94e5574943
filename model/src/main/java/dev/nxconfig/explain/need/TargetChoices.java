package dev.nxconfig.explain.need;

import dev.nxconfig.kconfig.Choice;
import dev.nxconfig.kconfig.MenuNode;
import dev.nxconfig.kconfig.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The choices that say what is being built for: the platform, the chip, the architecture. Kconfig has
 * no mark for them, but trees put them first, on the top screen or else in the first menu.
 */
public final class TargetChoices {
    private TargetChoices() {}

    public static List<Choice> of(Tree tree) {
        List<Choice> onTop = choicesOn(tree.root());
        for (MenuNode node : tree.root().children()) {
            if (onTop.isEmpty() && node.kind() == MenuNode.Kind.MENU) {
                return choicesOn(node);
            }
        }
        return onTop;
    }

    private static List<Choice> choicesOn(MenuNode screen) {
        List<Choice> choices = new ArrayList<>();
        Deque<MenuNode> rows = new ArrayDeque<>(screen.children());
        while (!rows.isEmpty()) {
            MenuNode row = rows.pop();
            Choice choice = row.choice();
            if (choice != null) {
                choices.add(choice);
            } else if (row.kind() == MenuNode.Kind.SYMBOL && !row.isMenuconfig()) {
                for (int i = row.children().size() - 1; i >= 0; i--) {
                    rows.push(row.children().get(i));
                }
            }
        }
        return choices;
    }
}
