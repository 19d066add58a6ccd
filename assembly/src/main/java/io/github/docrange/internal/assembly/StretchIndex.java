package io.github.docrange.internal.assembly;

import io.github.docrange.internal.story.Stretch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Finds, among things that each lie on a stretch of text, those that reach a position. It never changes. */
final class StretchIndex<T> {
    /** Sorted by their starts, and searched as a balanced tree whose root is the one in the middle. */
    private final List<T> items;

    private final Function<T, Stretch> stretchOf;

    /** For each item, the furthest end in the subtree of which it is the root. */
    private final int[] furthest;

    /** Things that start at the same position keep their order. */
    StretchIndex(Collection<T> things, Function<T, Stretch> stretchOf) {
        this.stretchOf = stretchOf;
        items = new ArrayList<>(things);
        items.sort(Comparator.comparingInt(item -> stretchOf.apply(item).start()));
        furthest = new int[items.size()];
        measure(0, items.size());
    }

    /** Lists, in the order of their starts, the things that start at or before a position and end at or after it. */
    List<T> at(int position) {
        List<T> found = new ArrayList<>();
        collect(0, items.size(), position, found);
        return found;
    }

    private int measure(int from, int to) {
        if (from == to) {
            return -1;
        }
        int middle = (from + to) >>> 1;
        furthest[middle] = Math.max(
                stretchOf.apply(items.get(middle)).end(), Math.max(measure(from, middle), measure(middle + 1, to)));
        return furthest[middle];
    }

    private void collect(int from, int to, int position, List<T> found) {
        int middle = (from + to) >>> 1;
        if (from == to || furthest[middle] < position) {
            return;
        }
        collect(from, middle, position, found);
        Stretch stretch = stretchOf.apply(items.get(middle));
        if (stretch.start() <= position) {
            if (position <= stretch.end()) {
                found.add(items.get(middle));
            }
            collect(middle + 1, to, position, found);
        }
    }
}
