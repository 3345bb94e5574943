package dev.nxconfig.explain.unlock.formula;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.kconfig.Item;
import java.util.List;

/**
 * One solution of the formula.
 *
 * @param assumedToMove the undefined items that it gives new values, with no regard to how
 */
public record Proposal(List<Assignment> steps, List<Item> assumedToMove) {}
