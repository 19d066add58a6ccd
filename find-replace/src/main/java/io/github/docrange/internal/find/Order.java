package io.github.docrange.internal.find;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Brings spans into document order. */
public final class Order {
    private Order() {}

    /** Sorts things by story and then by position. A story comes before those of its notes and text boxes. */
    public static <T> Map<TextStory, List<T>> byStory(List<T> items, Function<T, Span> spanOf) {
        Map<TextStory, List<Placed<T>>> met = new LinkedHashMap<>();
        for (T item : items) {
            Span span = spanOf.apply(item);
            met.computeIfAbsent(span.story(), story -> new ArrayList<>())
                    .add(new Placed<>(item, (long) span.start() << 32 | span.end()));
        }
        List<Map.Entry<TextStory, List<Placed<T>>>> stories = new ArrayList<>(met.entrySet());
        stories.sort(Comparator.comparing(entry -> entry.getKey().kind()));
        Map<TextStory, List<T>> sorted = new LinkedHashMap<>();
        for (Map.Entry<TextStory, List<Placed<T>>> entry : stories) {
            entry.getValue().sort(Comparator.comparingLong(Placed::place));
            sorted.put(
                    entry.getKey(), entry.getValue().stream().map(Placed::item).toList());
        }
        return sorted;
    }

    /** Sorts findings, and keeps only the first of those that stand for the same stretch. */
    public static List<Finding> distinct(List<Finding> findings) {
        List<Finding> distinct = new ArrayList<>();
        for (List<Finding> own : byStory(findings, Finding::span).values()) {
            Stretch last = null;
            for (Finding finding : own) {
                Stretch stretch = Stretch.of(finding.span());
                if (!stretch.equals(last)) {
                    distinct.add(finding);
                }
                last = stretch;
            }
        }
        return distinct;
    }

    /** Gives the stretches of one story's sorted spans, with those that overlap or are the same made one. */
    public static List<Stretch> merged(List<Span> sorted) {
        List<Stretch> merged = new ArrayList<>(sorted.size());
        Stretch last = null;
        for (Span span : sorted) {
            Stretch next = Stretch.of(span);
            if (last != null && (next.start() < last.end() || next.equals(last))) {
                last = new Stretch(last.start(), Math.max(last.end(), next.end()));
                merged.set(merged.size() - 1, last);
            } else {
                last = next;
                merged.add(next);
            }
        }
        return merged;
    }

    /** Refuses sorted findings of one story if two overlap. {@code verb} follows "Cannot". */
    public static void requireApart(List<Finding> sorted, String verb) {
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).span().start() < sorted.get(i - 1).span().end()) {
                throw new DocException("Cannot " + verb + " matches that overlap: "
                        + sorted.get(i - 1).place() + " and " + sorted.get(i).place()
                        + ". Leave one out with where(...).");
            }
        }
    }

    private record Placed<T>(T item, long place) {}
}
