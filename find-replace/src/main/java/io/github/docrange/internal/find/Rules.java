package io.github.docrange.internal.find;

/** A query's options, in the form that the engines ask about while they match. */
final class Rules {
    final Fold fold;
    final boolean acrossParagraphs;
    private final boolean diacritics;
    private final boolean wholeWord;
    private final boolean prefix;
    private final boolean suffix;
    private final boolean skipPunctuation;
    private final boolean skipWhiteSpace;
    private final boolean keepHyphens;

    /** With {@code keepHyphens} the pattern asks for an optional hyphen, so the engine must skip the others itself. */
    Rules(Spec spec, boolean keepHyphens) {
        this.diacritics = spec.has(Option.IGNORE_DIACRITICS);
        this.fold = new Fold(
                spec.has(Option.IGNORE_CASE), diacritics, spec.has(Option.LOOSE_QUOTES), spec.has(Option.LOOSE_SPACES));
        this.acrossParagraphs = spec.has(Option.ACROSS_PARAGRAPHS);
        this.wholeWord = spec.has(Option.WHOLE_WORD);
        this.prefix = spec.has(Option.PREFIX);
        this.suffix = spec.has(Option.SUFFIX);
        this.skipPunctuation = spec.has(Option.IGNORE_PUNCTUATION);
        this.skipWhiteSpace = spec.has(Option.IGNORE_WHITE_SPACE);
        this.keepHyphens = keepHyphens;
    }

    /** Makes the rules for a syntax in which an optional hyphen can only be written as itself. */
    static Rules ofLiteral(Spec spec) {
        return new Rules(spec, spec.patterns().stream().anyMatch(p -> p.indexOf(Chars.OPTIONAL_HYPHEN) >= 0));
    }

    /** Returns the form of the text that a pattern of any kind can be matched on. */
    View.Form form() {
        return new View.Form(!keepHyphens, true, diacritics);
    }

    /** Returns the cheapest form for literals. ASCII matches no accented letter, whether it is composed or not. */
    View.Form formForLiterals(Spec spec) {
        boolean ascii = spec.patterns().stream().allMatch(p -> p.chars().allMatch(c -> c < 0x80));
        return new View.Form(!keepHyphens, diacritics || !ascii, diacritics);
    }

    /** Brings literal text from a pattern into the form that the story's text is compared in. */
    String prepare(String literal) {
        return fold.apply(form().apply(Chars.withParagraphMarks(literal)));
    }

    boolean skipsAny() {
        return skipPunctuation || skipWhiteSpace || keepHyphens;
    }

    /** Tells whether a character may stand, unasked, between two characters of the pattern. */
    boolean skips(int c) {
        return (skipPunctuation && Chars.isPunctuation(c))
                || (skipWhiteSpace && Chars.isWhiteSpace(c))
                || (keepHyphens && c == Chars.OPTIONAL_HYPHEN);
    }

    boolean mayStart(String text, int at) {
        return Chars.isBoundary(text, at) && !((wholeWord || prefix) && Chars.wordBefore(text, at));
    }

    boolean mayEnd(String text, int at) {
        if (!Chars.isBoundary(text, at) || ((wholeWord || suffix) && Chars.wordAfter(text, at))) {
            return false;
        }
        return !(suffix
                && at < text.length()
                && (text.charAt(at) == '\'' || text.charAt(at) == '’')
                && Chars.wordAfter(text, at + 1));
    }
}
