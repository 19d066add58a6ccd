package io.github.docrange.internal.field;

import io.github.docrange.internal.diff.Difference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares two lists of lines that are nearly all distinct, as those of a table of contents are. */
final class LineDiff {
    /** A line that both lists have, with the match before it in the longest chain that ends here. */
    private record Match(int old, int now, @Nullable Match previous) {}

    private LineDiff() {}

    /** Gives the stretches that differ, in order, so that as many lines as possible stay. */
    static List<Difference> of(List<String> old, List<String> now) {
        Map<String, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            places.computeIfAbsent(old.get(i), line -> new ArrayDeque<>()).add(i);
        }
        // Holds, for each length, the chain of that length that ends earliest in the old list.
        TreeMap<Integer, Match> chains = new TreeMap<>();
        for (int i = 0; i < now.size(); i++) {
            Deque<Integer> same = places.get(now.get(i));
            Integer place = same == null ? null : same.poll();
            if (place != null) {
                Map.Entry<Integer, Match> before = chains.lowerEntry(place);
                chains.tailMap(place, false).pollFirstEntry();
                chains.put(place, new Match(place, i, before == null ? null : before.getValue()));
            }
        }
        List<Difference> differences = new ArrayList<>();
        Match after = new Match(
                old.size(),
                now.size(),
                chains.isEmpty() ? null : chains.lastEntry().getValue());
        for (; after != null; after = after.previous) {
            int oldStart = after.previous == null ? 0 : after.previous.old + 1;
            int newStart = after.previous == null ? 0 : after.previous.now + 1;
            if (oldStart < after.old || newStart < after.now) {
                differences.add(new Difference(oldStart, after.old, newStart, after.now));
            }
        }
        Collections.reverse(differences);
        return differences;
    }
}
