package io.github.docrange.internal.xml;

import io.github.docrange.error.DocException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

/** What XML allows in text. */
public final class XmlText {
    private XmlText() {}

    /** Refuses text that has a character which XML cannot hold, naming its position. */
    public static String check(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isLegal(text, i)) {
                throw illegal(text, i);
            }
        }
        return text;
    }

    /** Tells whether XML can hold the character at an index. */
    public static boolean isLegal(String text, int index) {
        char c = text.charAt(index);
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        if (c < Character.MIN_SURROGATE) {
            return true;
        }
        if (Character.isHighSurrogate(c)) {
            return index + 1 < text.length() && Character.isLowSurrogate(text.charAt(index + 1));
        }
        if (Character.isLowSurrogate(c)) {
            return index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
        }
        return c < 0xFFFE;
    }

    /** Makes the error for a character that XML cannot hold. */
    public static DocException illegal(String text, int index) {
        return new DocException(String.format(
                Locale.ROOT,
                "The text has U+%04X at position %d, a character that a Word document cannot hold. Remove it.",
                (int) text.charAt(index),
                index));
    }

    /** Splits an attribute value at white space. */
    public static List<String> words(String value) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(value); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
