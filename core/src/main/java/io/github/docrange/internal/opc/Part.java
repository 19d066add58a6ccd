package io.github.docrange.internal.opc;

import io.github.docrange.internal.container.Entry;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One part of the package. It is not read until its content is asked for. */
public final class Part {
    private static final String STRICT_MAIN = Namespaces.uri("p", true);

    private final Parts parts;
    private final String name;
    private @Nullable Entry entry;
    private @Nullable XmlTree tree;
    private @Nullable Relationships relationships;
    private boolean strict;

    /**
     * The version that the part had reached when its content was last replaced, so that {@link #version} never goes
     * down.
     */
    private long earlierChanges;

    Part(Parts parts, Entry entry) {
        this.parts = parts;
        this.name = entry.name();
        this.entry = entry;
    }

    Part(Parts parts, String name, Node root) {
        this.parts = parts;
        this.name = name;
        this.entry = null;
        tree = new XmlTree(root, parts.journal(), parts.isStrict());
        connect();
    }

    public Parts parts() {
        return parts;
    }

    /** Gives the name in the zip, with no leading slash. */
    public String name() {
        return name;
    }

    public @Nullable String contentType() {
        return parts.contentTypes().of(name);
    }

    public Relationships relationships() {
        if (relationships == null) {
            relationships = new Relationships(parts, name);
        }
        return relationships;
    }

    public Node root() {
        return tree().root();
    }

    public XmlTree tree() {
        if (tree == null) {
            Node root = parts.read(Objects.requireNonNull(entry));
            root.eachAttribute((key, value) -> strict |= value.equals(STRICT_MAIN));
            tree = new XmlTree(root, parts.journal(), strict || parts.isStrict());
            connect();
        }
        return tree;
    }

    /** Gives the tree only if the part has been read as XML. */
    public @Nullable XmlTree treeIfRead() {
        return tree;
    }

    /** Gives a number that grows with every change to the part, without reading it. */
    public long version() {
        return earlierChanges + (tree == null ? 0 : tree.version());
    }

    public boolean isChanged() {
        return tree != null && tree.isChanged();
    }

    /** Gives the part as it would be saved now. */
    public Entry toEntry() {
        return entry != null && !isChanged() ? entry : Entry.of(name, tree().write());
    }

    /** Gives the part other bytes. Nodes of its old content no longer belong to it. */
    public void replace(Entry content) {
        setContent(content.renamed(name), null);
    }

    private void setContent(@Nullable Entry newEntry, @Nullable XmlTree newTree) {
        Entry oldEntry = entry;
        XmlTree oldTree = tree;
        parts.journal().record(() -> setContent(oldEntry, oldTree));
        earlierChanges = version() + 1;
        entry = newEntry;
        tree = newTree;
        parts.announce(this);
        connect();
    }

    /** Makes the tree report its changes to the package's listener, if there is one. */
    void connect() {
        Parts.Listener listener = parts.listener();
        if (tree != null && listener != null) {
            tree.listen((target, added, removed) -> listener.changing(this, target, added, removed));
        }
    }

    boolean declaresStrict() {
        return strict;
    }

    @Override
    public String toString() {
        return name;
    }
}
