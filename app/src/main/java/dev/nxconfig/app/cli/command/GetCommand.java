package dev.nxconfig.app.cli.command;

import dev.nxconfig.app.cli.Command;
import dev.nxconfig.app.cli.ExitStatus;
import dev.nxconfig.app.cli.Invocation;
import dev.nxconfig.app.cli.Syntax;
import dev.nxconfig.app.cli.CommonOptions;
import dev.nxconfig.diagnostic.Diagnostic;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.text.Text;
import dev.nxconfig.workspace.Loaded;
import java.util.ArrayList;

final class GetCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.of("get", "Print a symbol's bare value.").withOperands("SYM", 1, 1);
    }

    @Override
    public ExitStatus run(Invocation call) {
        Symbol symbol = call.symbol(call.operands().get(0));
        // A file that was named and is not there is a slip, which a default value would hide.
        Loaded loaded = call.has(CommonOptions.CONFIG) ? call.loadExisting() : call.workspace().load();
        var relevant = new ArrayList<Diagnostic>();
        for (Diagnostic diagnostic : loaded.diagnostics()) {
            if (call.has(CommonOptions.STRICT) || diagnostic.symbols().indexOf(symbol.name()) == 0) {
                relevant.add(diagnostic);
            }
        }
        boolean anyError = call.report(relevant);
        String value = loaded.configuration().value(symbol);
        if (call.surroundings().outIsTerminal()) {
            call.print(value);
        } else {
            call.out().writeBytes(Text.encode(value + "\n"));
        }
        return anyError ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
