package dev.nxconfig.app.cli.command;

import dev.nxconfig.app.cli.Command;
import dev.nxconfig.app.cli.ExitStatus;
import dev.nxconfig.app.cli.Invocation;
import dev.nxconfig.app.cli.Syntax;
import java.util.function.UnaryOperator;

final class OlddefconfigCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.of("olddefconfig", "Update the configuration, giving new options their defaults.");
    }

    @Override
    public ExitStatus run(Invocation call) {
        return call.update(UnaryOperator.identity());
    }
}
