package dev.nxconfig.app.packaging;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Fills the man page's template, in roff. */
final class ManPage {
    private ManPage() {}

    static String of(String template, String version, CommandSpec program) {
        StringBuilder commands = new StringBuilder();
        for (CommandLine command : program.subcommands().values()) {
            commands.append(command(command.getCommandSpec(), program));
        }
        StringBuilder options = new StringBuilder();
        for (OptionSpec option : program.options()) {
            options.append(option(option));
        }
        return template.replace("@VERSION@", version)
                .replace("@COMMANDS@\n", commands)
                .replace("@OPTIONS@\n", options);
    }

    private static String command(CommandSpec command, CommandSpec program) {
        String synopsis = command.usageMessage().customSynopsis()[0].replace(" [OPTIONS]", "");
        StringBuilder ownOptions = new StringBuilder();
        for (OptionSpec option : command.options()) {
            if (program.findOption(option.longestName()) == null) {
                ownOptions.append(option(option));
            }
        }
        return entry(synopsis, command.usageMessage().description())
                + (ownOptions.isEmpty() ? "" : ".RS\n" + ownOptions + ".RE\n");
    }

    private static String option(OptionSpec option) {
        String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        return entry(String.join(", ", option.names()) + value, option.description());
    }

    private static String entry(String term, String[] description) {
        return ".TP\n\\fB" + escaped(term) + "\\fR\n\\&" + escaped(String.join(" ", description)) + "\n";
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    }
}
