package dev.nxconfig.app.packaging;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A completion function that zsh loads by itself. picocli's script for bash would have to be sourced. */
final class ZshCompletion {
    private ZshCompletion() {}

    static String of(CommandSpec program) {
        return """
                #compdef nxconfig
                local context state state_descr line
                local -A opt_args
                local -a commands=(%s)
                _arguments %s '1:command:{_describe command commands}' '*::argument:->arguments' && return
                [[ $state == arguments ]] && case $line[1] in
                %s
                esac
                """.formatted(
                        commands(program).map(ZshCompletion::summary).collect(joining(" ")),
                        options(program),
                        commands(program).map(ZshCompletion::arguments).collect(joining("\n")));
    }

    private static Stream<CommandSpec> commands(CommandSpec program) {
        return program.subcommands().values().stream().map(CommandLine::getCommandSpec);
    }

    private static String summary(CommandSpec command) {
        return quoted(
                command.name() + ":" + String.join(" ", command.usageMessage().description()));
    }

    private static String arguments(CommandSpec command) {
        String first = command.positionalParameters().stream()
                .filter(operand -> operand.completionCandidates() != null)
                .map(operand -> quoted("1:name:{_alternative 'names:name:" + values(operand) + "' files:file:_files}"))
                .collect(joining());
        return "    %s) _arguments %s %s '*:file:_files' ;;".formatted(command.name(), options(command), first);
    }

    private static String options(CommandSpec command) {
        return command.options().stream().map(ZshCompletion::option).collect(joining(" "));
    }

    private static String option(OptionSpec option) {
        String help = "[" + String.join(" ", option.description()).replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
        return quoted(
                option.arity().max() == 0
                        ? option.longestName() + help
                        : option.longestName() + "=" + help + ":" + option.paramLabel() + ":" + values(option));
    }

    private static String values(ArgSpec argument) {
        Iterable<String> words = argument.completionCandidates();
        return words == null ? "_files" : "(" + String.join(" ", words) + ")";
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
