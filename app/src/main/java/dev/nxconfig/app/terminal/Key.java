package dev.nxconfig.app.terminal;

/**
 * One key, whatever bytes the terminal sent for it.
 *
 * @param character the code point of a {@link Code#CHARACTER}, the lower-case letter of a {@link Code#CONTROL}, else 0
 */
public record Key(Code code, int character) implements Event {
    public enum Code {
        CHARACTER,
        CONTROL,
        ENTER,
        ESCAPE,
        BACKSPACE,
        TAB,
        BACK_TAB,
        UP,
        DOWN,
        LEFT,
        RIGHT,
        WORD_LEFT,
        WORD_RIGHT,
        HOME,
        END,
        PAGE_UP,
        PAGE_DOWN,
        INSERT,
        DELETE,
        F1
    }

    public static Key of(Code code) {
        return new Key(code, 0);
    }

    public static Key of(int character) {
        return new Key(Code.CHARACTER, character);
    }

    public static Key control(int letter) {
        return new Key(Code.CONTROL, letter);
    }

    public boolean is(Code wanted) {
        return code == wanted;
    }

    public boolean is(char wanted) {
        return code == Code.CHARACTER && character == wanted;
    }

    public boolean isControl(char letter) {
        return code == Code.CONTROL && character == letter;
    }
}
