package dev.nxconfig.explain;

import dev.nxconfig.config.Configuration;
import dev.nxconfig.explain.Explanation.Line;
import dev.nxconfig.explain.need.Blockers;
import dev.nxconfig.explain.need.Need;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The terms that block a need, one a line, each followed down to options that the user can change. */
final class BlockerOutline {
    private static final int MOST_WAYS = 4;
    private static final int DEEPEST = 24;
    private static final int MOST_LINES = 80;

    private final Configuration config;
    private final Blockers blockers;
    private final List<Line> lines = new ArrayList<>();
    private final Set<Need> followed = new HashSet<>();

    private BlockerOutline(Configuration config) {
        this.config = config;
        this.blockers = new Blockers(config);
    }

    static List<Line> of(Configuration config, Need need) {
        var outline = new BlockerOutline(config);
        outline.add(need.unmet(config), 0);
        return List.copyOf(outline.lines);
    }

    private void add(Need need, int depth) {
        if (need instanceof Need.All all) {
            for (Need part : all.parts()) {
                add(part, depth);
            }
        } else if (need instanceof Need.Any any && !any.ways().isEmpty()) {
            addWays(any, depth);
        } else {
            addTerm(need, depth);
        }
    }

    private void addWays(Need.Any any, int depth) {
        List<Need> ways = blockers.likelyWays(any);
        ways = ways.subList(0, Math.min(ways.size(), MOST_WAYS));
        lines.add(new Line(depth, Phrase.of("one of:")));
        for (Need way : ways) {
            if (way instanceof Need.All) {
                lines.add(new Line(depth + 1, Phrase.of("all of:")));
            }
            add(way, way instanceof Need.All ? depth + 2 : depth + 1);
        }
        List<Need> others = new ArrayList<>(any.ways());
        others.removeAll(ways);
        if (!others.isEmpty()) {
            lines.add(new Line(depth + 1, Phrase.of("further off: ").then(Wording.need(Need.any(others)))));
        }
    }

    private void addTerm(Need need, int depth) {
        Phrase term = Wording.need(need).then(Wording.now(config, need));
        Need behind = blockers.behind(need);
        if (behind.isNothing()) {
            lines.add(new Line(depth, term.then(", which you can set")));
        } else if (behind.ways().isEmpty()) {
            lines.add(new Line(depth, term.then(deadEnd(need))));
        } else if (!followed.add(need)) {
            lines.add(new Line(depth, term.then(", as above")));
        } else if (depth >= DEEPEST || lines.size() >= MOST_LINES) {
            lines.add(new Line(depth, term.then(", which is locked in turn")));
        } else {
            lines.add(new Line(depth, term.then(", which needs")));
            add(behind, depth + 1);
        }
    }

    private static String deadEnd(Need need) {
        if (need instanceof Need.AtLeast raised && raised.item() instanceof Symbol symbol && !symbol.isDefined()) {
            return ", which this tree does not define";
        }
        return need instanceof Need.Never || need.isCompound() ? "" : ", which no option changes";
    }
}
