package dev.nxconfig.kconfig;

import dev.nxconfig.diagnostic.Location;

/** The condition includes the dependencies of the definition that gives this range. */
public record Range(Expr low, Expr high, Expr condition, Location location) {}
