package io.github.docrange.internal.transfer;

import io.github.docrange.internal.xml.Node;

/** Decides when a style of the target takes the place of a style of the source, and prepares the styles that are copied. */
interface StyleRule {
    /** Tells whether a style of the target can be used for one of the source that has its type. */
    boolean standsIn(Node existing, Node style);

    /** Tells whether a copied style needs a new name even if the target has no style of its own name. */
    default boolean mustRename(Node style) {
        return false;
    }

    /** Changes the copy of a style, which still has the ids of the source in it, before it is added to the target. */
    default void adapt(Node copy, Node original) {}
}
