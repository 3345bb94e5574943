package dev.nxconfig.app.terminal;

import dev.nxconfig.app.terminal.Event.Mouse;
import dev.nxconfig.app.terminal.Key.Code;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each complete escape sequence means. No two common terminals give one sequence different meanings, so all are
 * understood at once, and a wrong {@code TERM} does no harm.
 */
final class KeySequences {
    private static final int MOUSE_MODIFIERS = 4 | 8 | 16;
    private static final int LEFT_BUTTON = 0;
    private static final int WHEEL_UP = 64;
    private static final int WHEEL_DOWN = 65;
    private static final int ALT_OR_CTRL = 2 | 4;

    private KeySequences() {}

    /** {@code ESC [ parameters last} */
    static Optional<Event> csi(String parameters, char last) {
        if (parameters.startsWith("<")) {
            String report = parameters.substring(1);
            return last == 'M' ? mouse(number(report, 0), number(report, 1), number(report, 2)) : Optional.empty();
        }
        if (last == '~' || last == '^' || last == '$') {
            return key(numberedKey(number(parameters, 0)));
        }
        return key(last == 'Z' ? Code.BACK_TAB : letteredKey(last, number(parameters, 1)));
    }

    /** {@code ESC O parameters last} */
    static Optional<Event> ss3(String parameters, char last) {
        if (last >= 'j' && last <= 'y') { // The keypad in application mode: * + , - . / and the digits.
            return Optional.of(Key.of(last - 'j' + '*'));
        }
        return key(
                switch (last) {
                    case 'M' -> Code.ENTER;
                    case 'c' -> Code.WORD_RIGHT;
                    case 'd' -> Code.WORD_LEFT;
                    default -> letteredKey(last, number(parameters, parameters.indexOf(';') < 0 ? 0 : 1));
                });
    }

    /** A press at a cell counted from one. Releases, drags and other buttons mean nothing here. */
    static Optional<Event> mouse(int button, int column, int row) {
        Mouse.Action action =
                switch (button & ~MOUSE_MODIFIERS) {
                    case LEFT_BUTTON -> Mouse.Action.CLICK;
                    case WHEEL_UP -> Mouse.Action.SCROLL_UP;
                    case WHEEL_DOWN -> Mouse.Action.SCROLL_DOWN;
                    default -> null;
                };
        return action == null || column < 1 || row < 1
                ? Optional.empty()
                : Optional.of(new Mouse(action, column - 1, row - 1));
    }

    /** The modifier is one more than a bit mask. */
    private static @Nullable Code letteredKey(char letter, int modifier) {
        boolean byWord = modifier > 1 && ((modifier - 1) & ALT_OR_CTRL) != 0;
        return switch (letter) {
            case 'A' -> Code.UP;
            case 'B' -> Code.DOWN;
            case 'C' -> byWord ? Code.WORD_RIGHT : Code.RIGHT;
            case 'D' -> byWord ? Code.WORD_LEFT : Code.LEFT;
            case 'H' -> Code.HOME;
            case 'F' -> Code.END;
            case 'P' -> Code.F1;
            default -> null;
        };
    }

    private static @Nullable Code numberedKey(int number) {
        return switch (number) {
            case 1, 7 -> Code.HOME;
            case 2 -> Code.INSERT;
            case 3 -> Code.DELETE;
            case 4, 8 -> Code.END;
            case 5 -> Code.PAGE_UP;
            case 6 -> Code.PAGE_DOWN;
            case 11 -> Code.F1;
            default -> null;
        };
    }

    private static Optional<Event> key(@Nullable Code code) {
        return code == null ? Optional.empty() : Optional.of(Key.of(code));
    }

    /** One of the numbers between semicolons, or -1 if it is missing or malformed. */
    private static int number(String parameters, int index) {
        String[] numbers = parameters.split(";", -1);
        try {
            return index < numbers.length && !numbers[index].isEmpty() ? Integer.parseInt(numbers[index]) : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
