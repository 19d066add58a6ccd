package io.github.docrange.internal.find;

import java.util.BitSet;

/** A set of characters under a query's options. None holds the end of a cell. */
final class CharSet {
    /** How the members are named. */
    enum Kind {
        LISTED,
        ALL_BUT,
        LETTERS,
        DIGITS
    }

    private final Kind kind;
    private final BitSet canonical = new BitSet();
    private final CharEquivalence equivalence;
    private final boolean[] latin = new boolean[256];

    /** Makes a set from the code points that a pattern lists. */
    CharSet(Kind kind, BitSet listed, CharEquivalence equivalence) {
        this.kind = kind;
        this.equivalence = equivalence;
        for (int c = listed.nextSetBit(0); c >= 0; c = listed.nextSetBit(c + 1)) {
            canonical.set(equivalence.apply(c));
        }
        for (int c = 0; c < latin.length; c++) {
            latin[c] = compute(c);
        }
    }

    static CharSet of(Kind kind, String listed, CharEquivalence equivalence) {
        BitSet members = new BitSet();
        for (int i = 0; i < listed.length(); i = listed.offsetByCodePoints(i, 1)) {
            members.set(listed.codePointAt(i));
        }
        return new CharSet(kind, members, equivalence);
    }

    static CharSet any(CharEquivalence equivalence) {
        return of(Kind.ALL_BUT, "", equivalence);
    }

    /** Returns the end of the member that starts here, or -1. */
    int matchAt(String text, int at) {
        int c = text.codePointAt(at);
        int end = at + Character.charCount(c);
        if (!takesAccents()) {
            return contains(c) ? end : -1;
        }
        if (!Chars.isBoundary(text, at)) {
            return -1;
        }
        if (Chars.isBoundary(text, end)) {
            return contains(c) ? end : -1;
        }
        // A combining accent follows, and the accented letter differs from every listed letter.
        return kind == Kind.ALL_BUT || contains(c) ? Chars.nextBoundary(text, at) : -1;
    }

    /** Returns the start of the member that ends here. */
    int startBefore(String text, int end) {
        int at = end - 1;
        while (takesAccents() ? !Chars.isBoundary(text, at) : Chars.splitsPair(text, at)) {
            at--;
        }
        return at;
    }

    /** Tells whether a member may start with this unit, when the next one is not known. */
    boolean mayStartWith(char c) {
        return kind == Kind.ALL_BUT || (c < latin.length ? latin[c] : Character.isSurrogate(c) || compute(c));
    }

    /** Tells whether every member is one UTF-16 unit long. */
    boolean isNarrow() {
        return kind == Kind.LISTED && canonical.length() <= Character.MIN_SUPPLEMENTARY_CODE_POINT;
    }

    /** Tells whether the optional hyphen is listed by itself, rather than in a range of control codes. */
    boolean namesOptionalHyphen() {
        return canonical.get(Chars.OPTIONAL_HYPHEN) && !canonical.get(Chars.OPTIONAL_HYPHEN - 2);
    }

    boolean isAscii() {
        return kind == Kind.LISTED && canonical.length() <= 0x80;
    }

    private boolean takesAccents() {
        return kind == Kind.ALL_BUT || kind == Kind.LETTERS;
    }

    boolean contains(int c) {
        return c < latin.length ? latin[c] : compute(c);
    }

    private boolean compute(int c) {
        return c != Chars.CELL_END
                && switch (kind) {
                    case LISTED -> canonical.get(equivalence.apply(c));
                    case ALL_BUT -> c != Chars.OPTIONAL_HYPHEN && !canonical.get(equivalence.apply(c));
                    case LETTERS -> Character.isLetter(c);
                    case DIGITS -> Character.isDigit(c);
                };
    }
}
