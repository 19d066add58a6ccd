package io.github.docrange.internal.wml;

import io.github.docrange.error.DocException;
import java.util.Locale;

/**
 * How many things, and how long a text, Word accepts in a file. Only what an edit adds is checked: a file that is already
 * over a limit can be read and saved.
 */
public final class WordLimits {
    /** The most items of a kind in one document. */
    public enum Count {
        COMMENTS(32_767),
        FOOTNOTES(32_767),
        ENDNOTES(32_767),
        STYLES(4_079);

        public final int most;

        Count(int most) {
            this.most = most;
        }

        /** Refuses one more item in a document that has this many. */
        public void checkRoom(long present) {
            if (present >= most) {
                String items = name().toLowerCase(Locale.ROOT);
                throw new DocException("Cannot add more " + items + ": Word allows at most " + number(most) + " "
                        + items + " in a document.");
            }
        }
    }

    /** The most UTF-16 units in a text. */
    public enum Text {
        AUTHOR("an author's name", 255),
        INITIALS("initials", 9),
        FONT_NAME("a font name", 31),
        STYLE_NAME("a style name", 253),
        SCREEN_TIP("a screen tip", 255),
        PROPERTY_NAME("a property's name", 255),
        VARIABLE_NAME("a variable's name", 255),
        VARIABLE_VALUE("a variable's value", 65_280);

        private static final int SHOWN = 40;

        public final int most;
        private final String what;

        Text(String what, int most) {
            this.what = what;
            this.most = most;
        }

        /** Returns a text, or refuses it as too long. */
        public String check(String text) {
            if (text.length() > most) {
                String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
                throw new DocException("Cannot use \"" + shown + "\" as " + what + ": Word allows at most "
                        + number(most) + " characters, and it has " + number(text.length()) + ".");
            }
            return text;
        }
    }

    private WordLimits() {}

    /** Makes the refusal of a highlight in a style or in the defaults, where Word does not allow one. */
    public static DocException highlightInStyle() {
        return new DocException("Cannot put a highlight in a style or in the document's defaults: Word allows one only"
                + " directly on text. Use shading instead.");
    }

    private static String number(int value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
