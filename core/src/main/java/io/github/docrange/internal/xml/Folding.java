package io.github.docrange.internal.xml;

/**
 * Decides, while a part is first read, which elements go back to being spans of bytes. Two threads may ask at once, and about
 * elements whose ancestors are not known yet. So outside a skimmed element, only a node's own name may count.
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

    /** Shows a skimmed element, before it is folded. */
    default void skimmed(Node element) {}
}
