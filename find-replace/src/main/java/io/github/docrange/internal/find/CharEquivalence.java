package io.github.docrange.internal.find;

import java.text.Normalizer;

/**
 * Maps all characters that a query's options treat as equal to one canonical character. The mapping never changes a
 * text's length, so it can be applied while reading, without a copy.
 */
final class CharEquivalence {
    private final boolean ignoreCase;
    private final boolean diacritics;
    private final boolean quotes;
    private final boolean spaces;
    private final char[] latin = new char[256];

    private CharEquivalence(boolean ignoreCase, boolean diacritics, boolean quotes, boolean spaces) {
        this.ignoreCase = ignoreCase;
        this.diacritics = diacritics;
        this.quotes = quotes;
        this.spaces = spaces;
        for (int c = 0; c < latin.length; c++) {
            latin[c] = (char) compute(c);
        }
    }

    static CharEquivalence of(Spec spec) {
        return new CharEquivalence(
                spec.has(QueryOption.IGNORE_CASE),
                spec.has(QueryOption.IGNORE_DIACRITICS),
                spec.has(QueryOption.LOOSE_QUOTES),
                spec.has(QueryOption.LOOSE_SPACES));
    }

    /** Returns this equivalence without its case folding, for an engine that ignores case by itself. */
    CharEquivalence keepingCase() {
        return new CharEquivalence(false, diacritics, quotes, spaces);
    }

    boolean isIdentity() {
        return !(ignoreCase || diacritics || quotes || spaces);
    }

    int apply(int codePoint) {
        return codePoint < latin.length ? latin[codePoint] : compute(codePoint);
    }

    String apply(String text) {
        if (isIdentity()) {
            return text;
        }
        char[] canonical = new char[text.length()];
        copy(text, 0, canonical.length, canonical);
        return new String(canonical);
    }

    /** Copies the canonical characters of a range of a text to the start of an array. */
    void copy(String text, int from, int to, char[] out) {
        text.getChars(from, to, out, 0);
        if (!isIdentity()) {
            for (int i = 0; i < to - from; i++) {
                out[i] = out[i] < latin.length ? latin[out[i]] : at(text, from + i);
            }
        }
    }

    /**
     * Gives the canonical form of one UTF-16 unit. The two cases of a supplementary letter differ only in their low
     * surrogate.
     */
    char at(String text, int index) {
        char c = text.charAt(index);
        if (c < latin.length) {
            return latin[c];
        }
        if (isIdentity()) {
            return c;
        }
        return Chars.splitsPair(text, index)
                ? Character.lowSurrogate(compute(text.codePointAt(index - 1)))
                : (char) compute(c);
    }

    private int compute(int codePoint) {
        int c = diacritics && codePoint < Bases.TABLE.length ? Bases.TABLE[codePoint] : codePoint;
        if (quotes && c >= 0x2018 && c <= 0x201F) {
            return c < 0x201C ? '\'' : '"';
        }
        if (spaces && (c == 0xA0 || c == 0x2007 || c == 0x202F)) {
            return ' ';
        }
        return ignoreCase ? Character.toLowerCase(Character.toUpperCase(c)) : c;
    }

    /** The base of each accented letter, worked out on first use. */
    private static final class Bases {
        static final char[] TABLE = table();

        private static char[] table() {
            // Unicode gives letters with a stroke no decomposition.
            String stroked = "ØøŁłĐđĦħŦŧ";
            String plain = "OoLlDdHhTt";
            char[] table = new char[0x2000];
            for (char c = 0; c < table.length; c++) {
                String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
                boolean accented = Character.isLetter(c) && parts.length() > 1 && Chars.isDiacritic(parts.charAt(1));
                char base = accented ? parts.charAt(0) : c;
                int stroke = stroked.indexOf(base);
                table[c] = stroke < 0 ? base : plain.charAt(stroke);
            }
            return table;
        }
    }
}
