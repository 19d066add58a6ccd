package io.github.docrange.internal.find;

import java.util.List;

/** A piece of a parsed wildcard or caret-code pattern. */
sealed interface Node {
    /** The upper count of a repeat that has none. */
    int UNBOUNDED = Integer.MAX_VALUE;

    /** Literal text, in story characters. */
    record Text(String text) implements Node {}

    /** One character of a set. */
    record One(CharSet set) implements Node {}

    /** A repeat. A lazy one has no upper count. */
    record Repeat(Node item, int min, int max, boolean lazy) implements Node {}

    /** A numbered group. */
    record Group(int number, List<Node> items) implements Node {}

    /** The text of an earlier group, again. */
    record BackReference(int group) implements Node {}

    /** The start or the end of a word. */
    record WordEdge(boolean start) implements Node {}

    /** The mark of a footnote only, or of an endnote only. */
    record NoteMark(boolean endnote) implements Node {}
}
