package dev.nxconfig.kconfig;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name in a tree. One that nothing defines, as a bare number is, has its own name for its value. */
public final class Symbol extends Item {
    private final String name;
    private final int mentionOrder;

    @Nullable
    Choice choice;

    @Nullable
    String environmentVariable;

    List<Range> ranges = List.of();
    List<Select> selects = List.of();
    List<Select> implies = List.of();
    List<Select> selectedBy = List.of();
    List<Select> impliedBy = List.of();
    boolean transitional;
    boolean onInAllNo;

    Symbol(String name, int mentionOrder) {
        this.name = name;
        this.mentionOrder = mentionOrder;
    }

    /** How many other names the tree's text mentions before it first mentions this one. */
    public int mentionOrder() {
        return mentionOrder;
    }

    public String name() {
        return name;
    }

    public boolean isDefined() {
        return !nodes.isEmpty();
    }

    /** The choice that this is a member of. */
    public @Nullable Choice choice() {
        return choice;
    }

    public List<Range> ranges() {
        return ranges;
    }

    public List<Select> selects() {
        return selects;
    }

    public List<Select> implies() {
        return implies;
    }

    public List<Select> selectedBy() {
        return selectedBy;
    }

    public List<Select> impliedBy() {
        return impliedBy;
    }

    /** The variable named by {@code option env}. */
    public @Nullable String environmentVariable() {
        return environmentVariable;
    }

    /** Whether it is an old name, which is read from a configuration but never written. */
    public boolean isTransitional() {
        return transitional;
    }

    /** Whether it has {@code option allnoconfig_y}. */
    public boolean isOnInAllNo() {
        return onInAllNo;
    }

    @Override
    void complete() {
        super.complete();
        ranges = List.copyOf(ranges);
        selects = List.copyOf(selects);
        implies = List.copyOf(implies);
        selectedBy = List.copyOf(selectedBy);
        impliedBy = List.copyOf(impliedBy);
        if (transitional) {
            visibility = Constant.Y;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
