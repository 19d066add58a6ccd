package io.github.docrange.internal.field;

import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Counts the SEQ fields of the body and its text boxes, in reading order. It holds until the next edit. */
final class Sequences {
    /** A field, with the position in the body where it or its text box stands. */
    record Placed(FieldSite site, int position) {}

    private record Count(int value, int position) {}

    private final Map<Node, Integer> values = new HashMap<>();
    private final Map<String, TreeMap<Integer, Integer>> byPosition = new HashMap<>();
    private final Map<String, List<Placed>> byName = new HashMap<>();

    /** Counts, asking {@code argument} for the value of a word that may hold nested fields. */
    Sequences(Document document, BodyOutline outline, BiFunction<FieldSite, String, String> argument) {
        List<Placed> all = new ArrayList<>();
        for (FieldSite site : FieldScan.all(document)) {
            if (site.type().equals("SEQ")
                    && site.story.part() == document.body().part()) {
                all.add(new Placed(site, outline.inBody(site.story, site.start())));
            }
        }
        all.sort(Comparator.comparingInt(Placed::position));
        Map<String, Count> counts = new HashMap<>();
        for (Placed it : all) {
            CodeSyntax.Parsed words = it.site.words();
            String name = key(words.argument(0));
            Count before = counts.getOrDefault(name, new Count(0, -1));
            boolean restarts =
                    words.has("s") && outline.chapterAt(it.position, whole(words.value("s"), 1)) > before.position;
            boolean counted = !words.has("c") && words.arguments().size() < 2;
            int value = (restarts ? 0 : before.value) + (counted ? 1 : 0);
            value = words.has("r") ? whole(argument.apply(it.site, words.value("r")), value) : value;
            counts.put(name, new Count(value, it.position));
            values.put(it.site.head, value);
            byPosition.computeIfAbsent(name, key -> new TreeMap<>()).put(it.position, value);
            if (counted && !words.has("h")) {
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(it);
            }
        }
    }

    @Nullable
    Integer valueOf(FieldSite site) {
        return values.get(site.head);
    }

    /** Gives the count that a sequence has reached at a position of the body. */
    int valueAt(String name, int position) {
        Map.Entry<Integer, Integer> entry =
                byPosition.getOrDefault(key(name), new TreeMap<>()).floorEntry(position);
        return entry == null ? 0 : entry.getValue();
    }

    /** Lists the fields that show a new number of a sequence. */
    List<Placed> captions(String name) {
        return byName.getOrDefault(key(name), List.of());
    }

    static String key(String name) {
        return name.replace(' ', '_').toLowerCase(Locale.ROOT);
    }

    static int whole(String text, int fallback) {
        return text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : fallback;
    }
}
