package dev.nxconfig.kconfig;

import dev.nxconfig.diagnostic.Location;

/** The condition includes the dependencies of the definition that gives this default. */
public record Default(Expr value, Expr condition, Location location) {}
