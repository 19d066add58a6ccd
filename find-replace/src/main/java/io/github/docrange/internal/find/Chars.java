package io.github.docrange.internal.find;

/** The characters of story text that a search treats specially, and the edges of characters and words. */
final class Chars {
    static final char PARAGRAPH = '\r';
    static final char NOTE_MARK = 0x02;
    static final char CELL_END = 0x07;
    static final char OPTIONAL_HYPHEN = 0x1F;

    /** No character below this one combines with another, or changes when text is composed. */
    static final char FIRST_MARK = 0x300;

    private Chars() {}

    static boolean endsParagraph(char c) {
        return c == PARAGRAPH || c == CELL_END;
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Turns each kind of line ending into a paragraph mark. */
    static String withParagraphMarks(String text) {
        return text.replace("\r\n", "\r").replace('\n', PARAGRAPH);
    }

    /** Tells whether a code point belongs to the one before it: a combining mark, or a Hangul vowel or final. */
    static boolean isMark(int c) {
        if (c < FIRST_MARK) {
            return false;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || isJamo(c);
    }

    private static boolean isJamo(int c) {
        return c >= 0x1160 && c <= 0x11FF;
    }

    /** Tells whether a mark is an accent of the Latin, Greek or Cyrillic kind. */
    static boolean isAccent(int c) {
        return (c >= FIRST_MARK && c <= 0x36F)
                || (c >= 0x1AB0 && c <= 0x1AFF)
                || (c >= 0x1DC0 && c <= 0x1DFF)
                || (c >= 0xFE20 && c <= 0xFE2F);
    }

    /** Tells whether a mark is an accent or a vowel point, rather than part of a script's spelling. */
    static boolean isDiacritic(int c) {
        return isAccent(c) || (c <= 0x6FF && isMark(c));
    }

    static boolean isPunctuation(int c) {
        return switch (Character.getType(c)) {
            case Character.CONNECTOR_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> true;
            default -> c == 0x1E;
        };
    }

    static boolean isWhiteSpace(int c) {
        return c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static boolean splitsPair(String text, int at) {
        return at > 0 && at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    }

    /**
     * Tells whether a character ends here: not inside a surrogate pair or a Hangul syllable, nor before an accent.
     * Other marks, such as Indic vowel signs, are characters of their own, so that a stem is found before its ending.
     */
    static boolean isBoundary(String text, int at) {
        if (at == 0 || at >= text.length() || text.charAt(at) < FIRST_MARK) {
            return true;
        }
        return !splitsPair(text, at)
                && (text.charAt(at - 1) < ' ' || !(isAccent(text.charAt(at)) || isJamo(text.charAt(at))));
    }

    /** Returns the end of the character that starts here, with its accents. */
    static int nextBoundary(String text, int at) {
        int end = at + 1;
        while (!isBoundary(text, end)) {
            end++;
        }
        return end;
    }

    /** Tells whether a letter or digit comes before this place, looking past marks and optional hyphens. */
    static boolean wordBefore(String text, int at) {
        for (int i = at; i > 0; ) {
            int c = text.codePointBefore(i);
            if (c != OPTIONAL_HYPHEN && !isMark(c)) {
                return Character.isLetterOrDigit(c);
            }
            i -= Character.charCount(c);
        }
        return false;
    }

    /** Tells whether a letter, a digit or the mark of one comes after this place, looking past optional hyphens. */
    static boolean wordAfter(String text, int at) {
        int i = at;
        while (i < text.length() && text.charAt(i) == OPTIONAL_HYPHEN) {
            i++;
        }
        int c = i < text.length() ? text.codePointAt(i) : ' ';
        return Character.isLetterOrDigit(c) || (isMark(c) && wordBefore(text, i));
    }
}
