package io.github.docrange.internal.xml;

/**
 * Sibling elements that were read without knowing what they lie in.
 *
 * @param from the index just after the end tag that comes before them
 * @param holder stands in for their parent; its source is theirs, and its end is that of the last
 * @param depth how deep they nest, 1 if none has a child
 */
record SpeculativeSiblings(int from, Node holder, int depth) {
    /** Tells whether the siblings would have come out the same, had they been read as the next children of a node. */
    boolean fits(Node parent, SourceBytes inside, Folding folding, int depthLeft) {
        // If the parent's first child is an XML comment or processing instruction, white space between its children
        // counts as text, and the speculative reader has dropped it.
        if (inside != holder.source || depth > depthLeft || (parent.first != null && parent.first.is(Node.ASIDE))) {
            return false;
        }
        for (Node child = holder.first; child != null; child = child.next) {
            if (folding.skips(parent, child.name)) {
                return false;
            }
        }
        return true;
    }

    void moveInto(Node parent) {
        for (Node child = holder.first; child != null; child = child.next) {
            parent.link(child);
        }
    }
}
