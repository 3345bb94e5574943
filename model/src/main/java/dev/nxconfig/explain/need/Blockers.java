package dev.nxconfig.explain.need;

import dev.nxconfig.config.Configuration;
import dev.nxconfig.kconfig.Choice;
import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tristate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What stands in the way in one configuration, and a rough measure of how hard each thing is to
 * change. The measure only decides which alternatives are worth naming. Not thread-safe.
 */
public final class Blockers {
    private static final int OUT_OF_REACH = 1_000_000;
    private static final int CHANGING_TARGET = 100;
    private static final int MOST_TARGET_RANKS = 5;
    private static final int DEEPEST = 10;

    private final Configuration config;
    private final List<Choice> targets;
    private final Set<Item> keptOff;
    private final Map<Need, Integer> efforts = new HashMap<>();

    public Blockers(Configuration config) {
        this(config, TargetChoices.of(config.tree()), Set.of());
    }

    private Blockers(Configuration config, List<Choice> targets, Set<Item> keptOff) {
        this.config = config;
        this.targets = targets;
        this.keptOff = keptOff;
    }

    /** For one goal: a way that turns on what the goal wants off is no way at all. */
    public Blockers towards(Need goal) {
        Set<Item> off = new HashSet<>();
        for (Need part : goal.parts()) {
            if (part instanceof Need.AtMost bound && bound.level() == Tristate.N) {
                off.add(bound.item());
            }
        }
        return off.equals(keptOff) ? this : new Blockers(config, targets, off);
    }

    /** The unmet terms behind a need that is not compound; nothing if the user can simply make the change. */
    public Need behind(Need need) {
        return Requirements.of(config, need).unmet(config);
    }

    /** The ways to meet an unmet need, easiest first, without those that are far harder than the first. */
    public List<Need> likelyWays(Need need) {
        return waysWithin(need, CHANGING_TARGET / 2);
    }

    /** The ways that tie for easiest. */
    public List<Need> easiestWays(Need need) {
        return waysWithin(need, 0);
    }

    /** The changes of platform, chip or board that the easiest ways to an unmet need take; nothing if one takes none. */
    public Need targetsBehind(Need need) {
        return targetsBehind(need, 0);
    }

    private Need targetsBehind(Need need, int depth) {
        if (need.isCompound()) {
            List<Need> inner = new ArrayList<>();
            for (Need term : need instanceof Need.All ? need.parts() : easiestWays(need)) {
                inner.add(targetsBehind(term, depth));
            }
            return need instanceof Need.All ? Need.all(inner) : Need.any(inner);
        }
        if (need.item() instanceof Symbol symbol && targets.contains(symbol.choice())) {
            return need;
        }
        return depth == DEEPEST ? Need.nothing() : targetsBehind(behind(need), depth + 1);
    }

    private List<Need> waysWithin(Need need, int margin) {
        List<Need> ways = new ArrayList<>(need.ways());
        if (ways.size() < 2) {
            return ways;
        }
        ways.sort(Comparator.comparingInt(way -> effort(way, 0)));
        int most = effort(ways.get(0), 0) + margin;
        ways.removeIf(way -> effort(way, 0) > most);
        return ways;
    }

    private int effort(Need need, int depth) {
        if (need instanceof Need.Any any) {
            int least = OUT_OF_REACH;
            for (Need way : any.ways()) {
                least = Math.min(least, effort(way, depth));
            }
            return least;
        }
        if (need instanceof Need.All all) {
            // Parts mostly share what lies behind them, so a sum would count it many times.
            int most = 0;
            for (Need part : all.parts()) {
                most = Math.max(most, effort(part, depth) - 1);
            }
            return Math.min(most + all.parts().size(), OUT_OF_REACH);
        }
        Integer known = efforts.get(need);
        if (known != null) {
            return known;
        }
        if (depth == DEEPEST) {
            return DEEPEST;
        }
        int effort = Math.min(ownEffort(need) + effort(behind(need), depth + 1), OUT_OF_REACH);
        efforts.put(need, effort);
        return effort;
    }

    /** The platform comes before the chip in the menus, and is the greater change. */
    private int ownEffort(Need need) {
        if (need instanceof Need.AtLeast bound && keptOff.contains(bound.item())) {
            return OUT_OF_REACH;
        }
        int rank = need.item() instanceof Symbol symbol ? targets.indexOf(symbol.choice()) : -1;
        return rank < 0 ? 1 : CHANGING_TARGET * Math.max(1, MOST_TARGET_RANKS - rank);
    }
}
