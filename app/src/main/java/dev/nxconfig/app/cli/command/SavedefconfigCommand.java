package dev.nxconfig.app.cli.command;

import dev.nxconfig.app.cli.Command;
import dev.nxconfig.app.cli.ExitStatus;
import dev.nxconfig.app.cli.Invocation;
import dev.nxconfig.app.cli.Syntax;
import dev.nxconfig.workspace.Loaded;
import dev.nxconfig.workspace.Workspace;
import java.nio.file.Files;

final class SavedefconfigCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.of("savedefconfig", "Write the smallest file that gives this configuration again.")
                .withOperands("[FILE]", 0, 1);
    }

    @Override
    public ExitStatus run(Invocation call) {
        Workspace workspace = call.workspace();
        String operand =
                call.operands().isEmpty() ? "defconfig" : call.operands().get(0);
        String name = operand.equals("-") ? "/dev/stdout" : operand;
        // With no configuration, the other tools would empty a good defconfig.
        boolean replaces = Files.isRegularFile(workspace.options().resolve(name));
        Loaded loaded = replaces ? call.loadExisting() : workspace.load();
        if (!call.mayWrite(workspace.check(loaded))) {
            return ExitStatus.FAILED;
        }
        call.printSaved(name, workspace.saveMinimal(loaded.configuration(), name));
        return ExitStatus.DONE;
    }
}
