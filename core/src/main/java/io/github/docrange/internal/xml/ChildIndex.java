package io.github.docrange.internal.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the children of one element by an attribute. It is the element's watcher, and so follows changes. */
public final class ChildIndex implements Watcher {
    private final Node parent;
    private final String key;
    private final Map<String, Node> children = new HashMap<>();
    private boolean stale = true;
    private long highest;

    private ChildIndex(Node parent, String key) {
        this.parent = parent;
        this.key = key;
    }

    /** Gives the index of an element's children, making it on first use. */
    public static ChildIndex of(Node parent, String key) {
        if (parent.watcher() instanceof ChildIndex index) {
            return index;
        }
        ChildIndex index = new ChildIndex(parent, key);
        parent.watch(index);
        return index;
    }

    /** Gives the first child with this value. */
    public @Nullable Node get(String value) {
        refresh();
        return children.get(value);
    }

    /** Gives the number of different values. */
    public int size() {
        refresh();
        return children.size();
    }

    /** Gives a positive number above every one that ends a value. */
    public long nextNumber() {
        refresh();
        return highest + 1;
    }

    /** Hears that a child is about to get other attributes. */
    void assigning(Node child, String[] attributes) {
        String value = null;
        for (int i = 0; i < attributes.length; i += 2) {
            value = attributes[i].equals(key) ? attributes[i + 1] : value;
        }
        stale = stale || !Objects.equals(value, child.attr(key));
    }

    @Override
    public void changing(Node target, @Nullable Node added, @Nullable Node removed) {
        if (target == parent && added != null) {
            add(added);
        } else if (target == parent && removed != null) {
            children.remove(removed.view().attr(key, ""), removed);
        }
    }

    private void refresh() {
        if (stale) {
            stale = false;
            highest = 0;
            children.clear();
            parent.children().forEach(this::add);
        }
    }

    private void add(Node child) {
        String value = stale ? null : child.view().attr(key);
        if (value == null) {
            return;
        }
        children.putIfAbsent(value, child);
        int digits = value.length();
        while (digits > 0 && value.charAt(digits - 1) >= '0' && value.charAt(digits - 1) <= '9') {
            digits--;
        }
        if (digits < value.length() && value.length() - digits < 18 && !value.startsWith("-")) {
            highest = Math.max(highest, Long.parseLong(value.substring(digits)));
        }
    }
}
