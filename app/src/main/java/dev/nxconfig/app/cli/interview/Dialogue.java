package dev.nxconfig.app.cli.interview;

import dev.nxconfig.app.terminal.LinePrompter;
import dev.nxconfig.kconfig.MenuNode;
import dev.nxconfig.kconfig.Tristate;
import dev.nxconfig.text.Printable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The lines that pass between the program and the user. Once input has ended, every answer is empty. */
final class Dialogue {
    private final LinePrompter prompter;
    private final PrintWriter out;
    private boolean ended;

    Dialogue(LinePrompter prompter, PrintWriter out) {
        this.prompter = prompter;
        this.out = out;
    }

    void say(String text) {
        out.print(Printable.lines(text) + "\n");
    }

    /** Shows the node's help for {@code ?}, and asks again. */
    String ask(String prompt, MenuNode node) {
        while (!ended) {
            Optional<String> answer = prompter.ask(Printable.of(prompt));
            ended = answer.isEmpty();
            if (!answer.orElse("").strip().equals("?")) {
                return answer.orElse("");
            }
            showHelp(node);
        }
        say(Printable.of(prompt));
        return "";
    }

    void showHelp(MenuNode node) {
        String help = node.help();
        say("\n" + (help == null ? "There is no help for this option." : help.stripTrailing()) + "\n");
    }

    /** Asks, as {@code [N/m/y/?]}, until the answer is one of those allowed. */
    Tristate askTristate(String subject, MenuNode node, Tristate present, List<Tristate> allowed) {
        var offer = new StringBuilder(present.text().toUpperCase(Locale.ROOT));
        for (Tristate other : allowed) {
            offer.append(other == present ? "" : "/" + other.text());
        }
        while (true) {
            String answer =
                    ask(subject + " [" + offer + "/?] (NEW) ", node).strip().toLowerCase(Locale.ROOT);
            Tristate value =
                    switch (answer) {
                        case "" -> present;
                        case "yes" -> Tristate.Y;
                        case "no" -> Tristate.N;
                        default -> Tristate.parse(answer);
                    };
            if (value != null && (value == present || allowed.contains(value))) {
                return value;
            }
            say("Answer one of " + offer.toString().toLowerCase(Locale.ROOT) + ", or ? for help.");
        }
    }
}
