package io.github.docrange.find;

import io.github.docrange.error.DocException;

/** A search or replacement pattern that cannot be read. The message shows the pattern, with a pointer at the fault. */
public final class PatternException extends DocException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN_EACH_SIDE = 60;

    /** What is wrong. */
    private final String reason;

    /** The pattern as it was given. */
    private final String pattern;

    /** The offset of the fault. */
    private final int index;

    /**
     * Makes an error.
     *
     * @param reason what is wrong
     * @param pattern the pattern as it was given
     * @param index the zero-based offset of the fault in the pattern
     */
    public PatternException(String reason, String pattern, int index) {
        super(describe(reason, pattern, Math.max(0, Math.min(index, pattern.length()))));
        this.reason = reason;
        this.pattern = pattern;
        this.index = Math.max(0, Math.min(index, pattern.length()));
    }

    /**
     * Returns what is wrong, without the pattern.
     *
     * @return the reason
     */
    public String reason() {
        return reason;
    }

    /**
     * Returns the pattern as it was given.
     *
     * @return the pattern
     */
    public String pattern() {
        return pattern;
    }

    /**
     * Returns the place of the fault. The column in the message is one more.
     *
     * @return a zero-based offset into the pattern
     */
    public int index() {
        return index;
    }

    private static String describe(String reason, String pattern, int index) {
        int from = Math.max(0, index - SHOWN_EACH_SIDE);
        int to = Math.min(pattern.length(), index + SHOWN_EACH_SIDE);
        String before = (from > 0 ? "..." : "") + visible(pattern.substring(from, index));
        String after = visible(pattern.substring(index, to)) + (to < pattern.length() ? "..." : "");
        String pointer = " ".repeat(before.codePointCount(0, before.length())) + "^";
        return reason + " (column " + (index + 1) + ")\n  " + before + after + "\n  " + pointer;
    }

    /** Shows control characters as their Unicode pictures, so that the pointer stays in line. */
    private static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.chars().forEach(c -> shown.append((char) (c < ' ' ? 0x2400 + c : c)));
        return shown.toString();
    }
}
