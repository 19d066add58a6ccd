package io.github.docrange.internal.xml;

import org.jspecify.annotations.Nullable;

/** Hears of changes at or below the node it is set on. Only the watcher nearest above a change hears of it. */
public interface Watcher {
    /**
     * Called just before a change. It must not change the tree.
     *
     * @param target the node whose name, attributes, text or children change
     * @param added the child that it gains, if any
     * @param removed the child that it loses, if any
     */
    void changing(Node target, @Nullable Node added, @Nullable Node removed);
}
