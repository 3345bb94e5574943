package dev.nxconfig.app.cli;

/** One thing that {@code nxconfig} does. */
public interface Command {
    Syntax syntax();

    ExitStatus run(Invocation call);
}
