package dev.nxconfig.kconfig;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that has a value: a symbol or a choice. It is distinct from the menu nodes that define it, and does not
 * change once its tree is built. As an expression, a choice stands for its mode.
 */
public abstract sealed class Item implements Expr permits Symbol, Choice {
    int id;
    Type type = Type.UNKNOWN;
    List<MenuNode> nodes = List.of();
    List<Default> defaults = List.of();
    List<Item> dependents = List.of();
    List<Expr> dependencies = List.of();
    Expr dependency = Constant.N;
    Expr visibility = Constant.N;

    Item() {}

    /** The position in {@link Tree#items}, where an item comes after those that its value follows from. */
    public final int id() {
        return id;
    }

    public final Type type() {
        return type;
    }

    public final List<MenuNode> nodes() {
        return nodes;
    }

    public final boolean hasPrompt() {
        return prompt() != null;
    }

    /** The first prompt among the definitions. */
    public final @Nullable String prompt() {
        for (MenuNode node : nodes) {
            if (node.prompt() != null) {
                return node.prompt();
            }
        }
        return null;
    }

    /** The first help text among the definitions. */
    public final @Nullable String help() {
        for (MenuNode node : nodes) {
            String help = node.help();
            if (help != null) {
                return help;
            }
        }
        return null;
    }

    /** What any one definition depends on, counting the menus and ifs around it. */
    public final Expr dependency() {
        return dependency;
    }

    /** When any one prompt shows. */
    public final Expr visibility() {
        return visibility;
    }

    public final List<Default> defaults() {
        return defaults;
    }

    /** The items whose values may follow directly from this one's. */
    public final List<Item> dependents() {
        return dependents;
    }

    /** Sums up the definitions, once all are known. */
    void complete() {
        nodes = List.copyOf(nodes);
        defaults = List.copyOf(defaults);
        var prompts = new ArrayList<Expr>(nodes.size());
        for (MenuNode node : nodes) {
            if (node.prompt() != null) {
                prompts.add(node.visibility());
            }
        }
        dependency = dependencies.isEmpty() ? Constant.Y : Expr.anyOf(dependencies);
        dependencies = List.of();
        visibility = Expr.anyOf(prompts);
    }
}
