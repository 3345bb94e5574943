package dev.nxconfig.kconfig;

import dev.nxconfig.diagnostic.Location;

/** A {@code select} or an {@code imply}. The condition includes the source's dependencies, but not its value. */
public record Select(Symbol source, Symbol target, Expr condition, Location location) {}
