package io.github.docrange.internal.edit;

import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;

/** Copies the properties of a run, paragraph, row or cell for new content, without what belongs to the original alone. */
public final class PropertyCopies {
    private PropertyCopies() {}

    /** Copies properties without their revisions and without a section break. */
    public static Node of(Node properties) {
        return withoutRevisions(properties.copy().drop("sectPr"));
    }

    /** Copies a child such as {@code pPr} as {@link #of(Node)} does, or makes an empty one if there is none. */
    public static Node of(Node holder, String name) {
        Node properties = holder.child(name);
        return properties == null ? Node.of(name) : of(properties);
    }

    /** Removes the revisions from properties that are a copy already, and returns them. */
    public static Node withoutRevisions(Node copy) {
        for (Node child = copy.first(), next; child != null; child = next) {
            next = child.next();
            if (RevisionMarkup.isRevision(child)
                    || ((child.is("rPr") || child.is("numPr"))
                            && withoutRevisions(child).first() == null)) {
                child.remove();
            }
        }
        return copy;
    }
}
