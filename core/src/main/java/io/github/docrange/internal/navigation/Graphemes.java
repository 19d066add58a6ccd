package io.github.docrange.internal.navigation;

/** Tells where one character ends for a reader, by looking only at its neighbours. */
final class Graphemes {
    private static final int JOINER = 0x200D;
    private static final int NON_JOINER = 0x200C;
    private static final char FIRST_COMBINING = 0x300;

    private Graphemes() {}

    /** Tells whether a character starts at a position that lies strictly inside a text. */
    static boolean isEdge(CharSequence text, int at) {
        char next = text.charAt(at);
        if (next < FIRST_COMBINING || text.charAt(at - 1) < ' ') {
            return true;
        }
        if (Character.isSurrogatePair(text.charAt(at - 1), next)) {
            return false;
        }
        int before = Character.codePointBefore(text, at);
        int after = Character.codePointAt(text, at);
        if (isFlagHalf(after)) {
            int start = at;
            while (start > 0 && isFlagHalf(Character.codePointBefore(text, start))) {
                start -= 2;
            }
            return (at - start) % 4 == 0;
        }
        return !extendsPrevious(after)
                && !(before == JOINER && Character.getType(after) == Character.OTHER_SYMBOL)
                && !(isJamoTail(after) && Character.UnicodeScript.of(before) == Character.UnicodeScript.HANGUL);
    }

    /** Tells whether a code point belongs to the one before: an accent, joiner, skin tone, tag or voicing mark. */
    static boolean extendsPrevious(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || c == JOINER
                || c == NON_JOINER
                || (c >= 0x1F3FB && c <= 0x1F3FF)
                || (c >= 0xE0020 && c <= 0xE007F)
                || c == 0xFF9E
                || c == 0xFF9F;
    }

    private static boolean isFlagHalf(int c) {
        return c >= 0x1F1E6 && c <= 0x1F1FF;
    }

    /** The vowels and final consonants of a Korean syllable that is stored in parts. */
    private static boolean isJamoTail(int c) {
        return c >= 0x1160 && c <= 0x11FF;
    }
}
