package io.github.docrange.internal.wml;

/** The characters that stand for something other than themselves in a story's text. */
public final class Marks {
    public static final char OBJECT = '\u0001';
    public static final char NOTE = '\u0002';
    public static final char CELL = '\u0007';
    public static final char LINE_BREAK = '\u000B';
    public static final char PAGE_BREAK = '\f';
    public static final char PARAGRAPH = '\r';
    public static final char COLUMN_BREAK = '\u000E';
    public static final char NO_BREAK_HYPHEN = '\u001E';
    public static final char OPTIONAL_HYPHEN = '\u001F';

    private Marks() {}

    /** Tells whether a character ends a paragraph, in a cell or not. */
    public static boolean endsParagraph(char c) {
        return c == PARAGRAPH || c == CELL;
    }

    /** Gives text for people: a line feed between paragraphs and for a break, and no control character but the tab. */
    public static String plain(String text) {
        int end = !text.isEmpty() && endsParagraph(text.charAt(text.length() - 1)) ? text.length() - 1 : text.length();
        StringBuilder plain = new StringBuilder(end);
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            switch (c) {
                case PARAGRAPH, CELL, LINE_BREAK, PAGE_BREAK, COLUMN_BREAK -> plain.append('\n');
                case NO_BREAK_HYPHEN -> plain.append('-');
                case OBJECT, NOTE, OPTIONAL_HYPHEN -> {}
                default -> plain.append(c);
            }
        }
        return plain.toString();
    }

    /** Quotes the start of a text for a message. */
    public static String quote(String text) {
        String plain = plain(text.substring(0, Math.min(text.length(), 80))).replace('\n', ' ');
        return '"' + (plain.length() > 40 ? plain.substring(0, plain.offsetByCodePoints(41, -1)) + "..." : plain) + '"';
    }
}
