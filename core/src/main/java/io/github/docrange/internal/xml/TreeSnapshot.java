package io.github.docrange.internal.xml;

import org.jspecify.annotations.Nullable;

/**
 * The XML of a part at one moment. It never changes, so any number of threads may make trees from it at once. Those trees
 * have nodes of their own, and share only bytes and strings.
 */
public final class TreeSnapshot {
    private final Node root;
    private final @Nullable SourceBytes original;
    private final Folding folding;

    TreeSnapshot(Node root, @Nullable SourceBytes original, Folding folding) {
        this.root = root;
        this.original = original;
        this.folding = folding;
    }

    /** Takes over a root that has just been {@linkplain XmlTree#read read}. The caller must not use it again. */
    public static TreeSnapshot ofRead(Node root, Folding folding) {
        return new TreeSnapshot(root, root.source, folding);
    }

    /** Makes a tree that is as the first one was, and that knows as well what has changed since the file was read. */
    public XmlTree open(Journal journal, boolean strict) {
        return new XmlTree(duplicate(root, folding), original, journal, strict);
    }

    /** Copies every node as it is, folded or not. Unlike {@link Node#copy}, this leaves nothing to be parsed again. */
    static Node duplicate(Node node, Folding folding) {
        Node copy = new Node(node.name, node.elementBits);
        copy.source = node.bytes();
        copy.start = node.start;
        copy.end = node.end;
        copy.folded = node.folded;
        copy.attributes = node.attributes;
        copy.text = node.text;
        if (node.watcher != null) {
            folding.duplicated(node, copy);
        }
        for (Node child = node.first; child != null; child = child.next) {
            copy.link(duplicate(child, folding));
        }
        return copy;
    }
}
