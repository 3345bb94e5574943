package dev.nxconfig.hardware.rule;

import dev.nxconfig.hardware.target.Target;

/** Looks for one kind of mistake. A rule whose symbols the tree lacks finds nothing. */
public interface Rule {
    void check(Target target, Report report);
}
