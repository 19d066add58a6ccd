package io.github.docrange.internal.find;

import java.util.List;

/** A piece of a parsed wildcard or caret-code pattern. */
sealed interface PatternNode {
    /** The upper count of a repeat that has none. */
    int UNBOUNDED = Integer.MAX_VALUE;

    /** Literal text, in story characters. */
    record Text(String text) implements PatternNode {}

    /** One character of a set. */
    record One(CharSet set) implements PatternNode {}

    /** A repeat. A lazy one has no upper count. */
    record Repeat(PatternNode item, int min, int max, boolean lazy) implements PatternNode {}

    /** A numbered group. */
    record Group(int number, List<PatternNode> items) implements PatternNode {}

    /** The text of an earlier group, again. */
    record BackReference(int group) implements PatternNode {}

    /** The start or the end of a word. */
    record WordEdge(boolean start) implements PatternNode {}

    /** The mark of a footnote only, or of an endnote only. */
    record NoteMark(boolean endnote) implements PatternNode {}

    /** A paragraph mark that ends a section. */
    record SectionBreak() implements PatternNode {}
}
