package io.github.docrange.internal.navigation;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;

/**
 * Finds the edges of words as Word does, where punctuation is a word of its own. It also counts words as a person would,
 * leaving punctuation out.
 */
public final class Words {
    private enum Kind {
        LETTER,
        SPACE,
        CONTROL,
        PUNCTUATION
    }

    private Words() {}

    /** Tells whether a word starts at a position that lies strictly inside a story. */
    static boolean isEdge(TextStory story, int at) {
        if (Marks.endsParagraph(story.charAt(at - 1))) {
            return true;
        }
        if (!Graphemes.isEdge(story, at)) {
            return false;
        }
        Kind after = kind(story, at);
        if (after == Kind.SPACE) {
            return false;
        }
        int previous = at - 1;
        while (previous > 0 && !Graphemes.isEdge(story, previous)) {
            previous--;
        }
        if (after == Kind.CONTROL || kind(story, previous) != after) {
            return true;
        }
        boolean unspaced = isUnspaced(Character.codePointAt(story, at));
        if (after != Kind.LETTER || !(unspaced || isUnspaced(Character.codePointAt(story, previous)))) {
            return false;
        }
        return !unspaced || UnspacedWords.of(story.document()).isEdge(story, at);
    }

    /** Counts the stretches between spaces, breaks and long dashes that have a letter or digit. */
    public static int count(Span span) {
        TextStory story = span.story();
        int end = span.end();
        int count = 0;
        boolean counted = false;
        boolean wasUnspaced = false;
        for (int at = span.start(), c; at < end; at += Character.charCount(c)) {
            c = Character.codePointAt(story, at);
            if (separates(c)
                    || (wasUnspaced && c >= ' ' && !Character.isLetterOrDigit(c) && !Graphemes.extendsPrevious(c))) {
                counted = false;
                wasUnspaced = false;
            } else if (Character.isLetterOrDigit(c)) {
                boolean unspaced = isUnspaced(c);
                if (!counted || unspaced != wasUnspaced || (unspaced && isEdge(story, at))) {
                    count++;
                }
                counted = true;
                wasUnspaced = unspaced;
            }
        }
        return count;
    }

    /** Tells whether a character is white space, a break or the mark of a paragraph or cell. */
    public static boolean isBlank(int c) {
        return c == Marks.CELL
                || c == Marks.COLUMN_BREAK
                || (c >= '\t' && c <= '\r')
                || Character.isSpaceChar(c)
                || c == 0x200B;
    }

    /** Tells whether a code point is of a script that puts no spaces between words. */
    static boolean isUnspaced(int c) {
        if (c < 0xE00) {
            return false;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
            default -> c == 0x30FC || c == 0xFF70; // The long-vowel marks, which two scripts share.
        };
    }

    private static boolean separates(int c) {
        return isBlank(c) || c == '—' || c == '…' || c == Marks.OBJECT;
    }

    private static Kind kind(TextStory story, int at) {
        int c = Character.codePointAt(story, at);
        if (Character.isLetterOrDigit(c) || c == Marks.OPTIONAL_HYPHEN) {
            return Kind.LETTER;
        }
        if (c < ' ') {
            return c == Marks.NO_BREAK_HYPHEN ? Kind.PUNCTUATION : Kind.CONTROL;
        }
        if (isBlank(c)) {
            return Kind.SPACE;
        }
        return (c == '\'' || c == '’') && isBetweenLetters(story, at) ? Kind.LETTER : Kind.PUNCTUATION;
    }

    private static boolean isBetweenLetters(TextStory story, int at) {
        if (at == 0 || at + 1 >= story.length()) {
            return false;
        }
        int before = Character.codePointBefore(story, at);
        return (Character.isLetterOrDigit(before) || Graphemes.extendsPrevious(before))
                && Character.isLetterOrDigit(Character.codePointAt(story, at + 1));
    }
}
