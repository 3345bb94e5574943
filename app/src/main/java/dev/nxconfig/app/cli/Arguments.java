package dev.nxconfig.app.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What follows the name of a command, understood.
 *
 * @param options each option that was given, by name, with its values in order; a flag has none
 */
record Arguments(Map<String, List<String>> options, List<String> operands) {
    boolean has(Option option) {
        return options.containsKey(option.name());
    }

    List<String> values(Option option) {
        return options.getOrDefault(option.name(), List.of());
    }

    /** The last one wins. */
    Optional<String> value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }
}
