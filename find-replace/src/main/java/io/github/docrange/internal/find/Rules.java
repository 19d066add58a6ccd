package io.github.docrange.internal.find;

/** A query's options, in the form that the engines ask about while they match. */
final class Rules {
    /** The most characters skipped in a row. A limit keeps the search linear in a text of nothing but punctuation. */
    static final int LONGEST_GAP = 255;

    final CharEquivalence equivalence;
    final boolean acrossParagraphs;
    private final boolean diacritics;
    private final boolean wholeWord;
    private final boolean prefix;
    private final boolean suffix;
    private final boolean skipPunctuation;
    private final boolean skipWhiteSpace;
    private final boolean keepHyphens;

    /**
     * {@code keepHyphens} says that the pattern contains an optional hyphen. They then stay in the text, and the engine
     * skips those that the pattern does not ask for.
     */
    Rules(Spec spec, boolean keepHyphens) {
        this.diacritics = spec.has(QueryOption.IGNORE_DIACRITICS);
        this.equivalence = CharEquivalence.of(spec);
        this.acrossParagraphs = spec.has(QueryOption.ACROSS_PARAGRAPHS);
        this.wholeWord = spec.has(QueryOption.WHOLE_WORD);
        this.prefix = spec.has(QueryOption.PREFIX);
        this.suffix = spec.has(QueryOption.SUFFIX);
        this.skipPunctuation = spec.has(QueryOption.IGNORE_PUNCTUATION);
        this.skipWhiteSpace = spec.has(QueryOption.IGNORE_WHITE_SPACE);
        this.keepHyphens = keepHyphens;
    }

    /** Makes the rules for a syntax in which an optional hyphen can only be written as itself. */
    static Rules ofLiteral(Spec spec) {
        boolean hyphens = false;
        for (String pattern : spec.patterns()) {
            hyphens |= pattern.indexOf(Chars.OPTIONAL_HYPHEN) >= 0;
        }
        return new Rules(spec, hyphens);
    }

    /**
     * Returns the least normalizing that a pattern needs. An ASCII pattern matches no accented letter, so the text need
     * not be composed for it.
     */
    NormalizedText.Form form(boolean ascii) {
        return new NormalizedText.Form(!keepHyphens, diacritics || !ascii, diacritics);
    }

    NormalizedText.Form formForLiterals(Spec spec) {
        boolean ascii = true;
        for (String pattern : spec.patterns()) {
            ascii &= Chars.isAscii(pattern);
        }
        return form(ascii);
    }

    /** Brings typed text into the form that the story's text is compared in. */
    String prepare(String literal) {
        return normalize(Chars.withParagraphMarks(literal));
    }

    /** Brings story characters from a pattern into the form that the story's text is compared in. */
    String normalize(String literal) {
        return equivalence.apply(form(false).apply(literal));
    }

    boolean skipsAny() {
        return skipPunctuation || skipWhiteSpace || keepHyphens;
    }

    /** Tells whether the options let a character of the text be skipped between two characters of the pattern. */
    boolean skips(int c) {
        return (skipPunctuation && Chars.isPunctuation(c))
                || (skipWhiteSpace && Chars.isWhiteSpace(c))
                || (keepHyphens && c == Chars.OPTIONAL_HYPHEN);
    }

    boolean mayStart(String text, int at) {
        return !Chars.splitsPair(text, at) && !((wholeWord || prefix) && Chars.wordBefore(text, at));
    }

    boolean mayEnd(String text, int at) {
        return Chars.isBoundary(text, at) && mayEndWord(text, at);
    }

    boolean mayEndWord(String text, int at) {
        if ((wholeWord || suffix) && Chars.wordAfter(text, at)) {
            return false;
        }
        return !(suffix
                && at < text.length()
                && (text.charAt(at) == '\'' || text.charAt(at) == '’')
                && Chars.wordAfter(text, at + 1));
    }
}
