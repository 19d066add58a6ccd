package io.github.docrange.internal.diff;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of a text, cut into the units that are compared. */
final class Tokens implements DiffItems {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");
    private static final char FIRST_COMBINING = '\u0300';

    private final String text;
    private final int[] edges;
    private int count;

    /** Cuts into characters as a reader sees them, or into words and the single characters between words. */
    Tokens(String text, int from, int to, boolean words) {
        this.text = text;
        edges = new int[to - from + 1];
        Matcher grapheme = null;
        boolean inWord = false;
        for (int at = from, end; at < to; at = end) {
            end = at + 1;
            if (text.charAt(at) >= FIRST_COMBINING || (end < to && text.charAt(end) >= FIRST_COMBINING)) {
                grapheme = grapheme == null ? GRAPHEME.matcher(text) : grapheme;
                end = grapheme.region(at, to).lookingAt() ? grapheme.end() : end;
            }
            boolean letter = words && isOfWord(text.codePointAt(at));
            if (!letter || !inWord) {
                edges[count++] = at;
            }
            inWord = letter;
        }
        edges[count] = to;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int start(int token) {
        return edges[token];
    }

    @Override
    public String get(int token) {
        return text.substring(edges[token], edges[token + 1]);
    }

    @Override
    public boolean same(int token, DiffItems items, int other) {
        Tokens others = (Tokens) items;
        int length = edges[token + 1] - edges[token];
        return length == others.edges[other + 1] - others.edges[other]
                && text.regionMatches(edges[token], others.text, others.edges[other], length);
    }

    /** In scripts without spaces each character counts as a word. */
    static boolean isOfWord(int character) {
        if (character < FIRST_COMBINING) {
            return Character.isLetterOrDigit(character);
        }
        return switch (Character.UnicodeScript.of(character)) {
            case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> false;
            default -> Character.isLetterOrDigit(character);
        };
    }
}
