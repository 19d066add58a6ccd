package io.github.docrange.internal.xml;

/**
 * Decides which elements are left folded when a part is first read. A folded element keeps only its range of the part's
 * bytes, and its children are parsed when someone asks for them. Two threads may call these methods at once, and the
 * second does not know an element's ancestors. So outside a skimmed element, an answer must not depend on them.
 */
public interface Folding {
    /** Builds the whole tree. */
    Folding NONE = new Folding() {};

    /** Tells whether to pass over a child without building it. It can still be unfolded later. */
    default boolean skips(Node parent, String name) {
        return false;
    }

    /**
     * Tells whether an element is built only to be shown to {@link #skimmed}, and folded straight after. Inside it,
     * {@link #needsAttributes} and {@link #skips} may leave things out.
     */
    default boolean skims(String name) {
        return false;
    }

    /** Tells whether an element at or inside a skimmed one needs its attributes. */
    default boolean needsAttributes(String name) {
        return true;
    }

    /** Receives a skimmed element with its children, just before it is folded. */
    default void skimmed(Node element) {}

    /** Gives the copy of an element what {@link #skimmed} has noted on the original. It must only read the original. */
    default void duplicated(Node original, Node copy) {}
}
