package io.github.docrange;

import io.github.docrange.internal.story.PrefixSums;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The items of a collection as they were listed, less those that have been taken out since. Taking one out copies nothing. */
final class ListedItems<T> extends AbstractList<T> {
    private final List<T> listed;
    private final Map<T, Integer> indexes = new HashMap<>();

    /** Has a size of 1 for each listed item that is left. It is null until one is taken out. */
    private @Nullable PrefixSums left;

    private @Nullable List<T> snapshot;

    ListedItems(List<T> items) {
        listed = List.copyOf(items);
        snapshot = listed;
    }

    @Override
    public int size() {
        return left == null ? listed.size() : left.total();
    }

    @Override
    public T get(int index) {
        return listed.get(left == null ? index : left.find(index).group());
    }

    /** Gives the items as a list that never changes. */
    List<T> snapshot() {
        if (snapshot == null) {
            snapshot = List.copyOf(this);
        }
        return snapshot;
    }

    /** Tells whether some items were all listed. The answer is no if two listed items are equal, and so cannot be told apart. */
    boolean canTakeOut(List<T> items) {
        if (indexes.isEmpty()) {
            for (int i = 0; i < listed.size(); i++) {
                indexes.put(listed.get(i), i);
            }
        }
        return indexes.size() == listed.size() && indexes.keySet().containsAll(items);
    }

    /** Takes out an item for which {@link #canTakeOut} holds. */
    void takeOut(T item) {
        if (left == null) {
            left = new PrefixSums(listed.size(), index -> 1);
        }
        left.resize(Objects.requireNonNull(indexes.get(item)), 0);
        snapshot = null;
    }
}
