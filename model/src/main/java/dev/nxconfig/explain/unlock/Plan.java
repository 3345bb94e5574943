package dev.nxconfig.explain.unlock;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.explain.change.Change;
import java.util.List;

/**
 * A way to meet the goals, which the evaluator has confirmed.
 *
 * @param steps the values to set, each needed, in an order in which they could be set by hand
 * @param changes every value that differs in the result; the steps are the chosen ones
 */
public record Plan(List<Assignment> steps, Configuration result, List<Change> changes) {}
