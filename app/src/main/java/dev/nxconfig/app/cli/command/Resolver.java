package dev.nxconfig.app.cli.command;

import dev.nxconfig.app.cli.Refusal;
import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.explain.Phrase;
import dev.nxconfig.explain.unlock.Goal;
import dev.nxconfig.explain.unlock.Outcome;
import dev.nxconfig.explain.unlock.Plan;
import dev.nxconfig.explain.unlock.Unlocker;
import dev.nxconfig.workspace.Workspace;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the changes that {@code set --resolve} makes. */
final class Resolver {
    private Resolver() {}

    /**
     * @param force whether a plan that adds an error will do, if there is no other
     * @throws Refusal if there is no plan, with what stands in the way
     */
    static Plan plan(Workspace workspace, Configuration start, List<Assignment> wanted, boolean force) {
        List<Goal> goals = wanted.stream()
                .map(assignment -> Goal.of(assignment.symbol(), assignment.value()))
                .toList();
        Outcome outcome = new Unlocker(start).checkedBy(workspace::checkValues).unlock(goals, 1);
        if (force && outcome instanceof Outcome.GaveUp) {
            outcome = new Unlocker(start).unlock(goals, 1);
        }
        String asked = goals.stream().map(Goal::text).collect(Collectors.joining(" and "));
        if (outcome instanceof Outcome.Impossible impossible) {
            throw refusal(asked + " is impossible", impossible.obstacles());
        }
        if (outcome instanceof Outcome.GaveUp gaveUp) {
            throw refusal("gave up on " + asked + ", though there may be a way", gaveUp.obstacles());
        }
        return ((Outcome.Solved) outcome).plans().get(0);
    }

    private static Refusal refusal(String verdict, List<Phrase> obstacles) {
        return new Refusal(obstacles.stream()
                .map(obstacle -> "\n  " + obstacle.text())
                .collect(Collectors.joining("", verdict + "; nothing was changed", "")));
    }
}
