package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/**
 * Decides which of the source's lists count on from lists of the target.
 *
 * @param importedIds maps the name and id of an element in the source, such as {@code num3}, to the id of its copy. Imports that
 *     share the map share their lists
 * @param continued for the id of a {@code w:abstractNum} of the source, the list of the target that it counts on from
 * @param reservedIds the ids that no new {@code w:num} may have
 * @param adapter changes each copied definition before it is added to the target
 */
record ListRule(
        Map<String, String> importedIds,
        OfStyle ofStyle,
        Map<Integer, ListDefinition> continued,
        Set<String> reservedIds,
        Consumer<Node> adapter) {
    /** What becomes of a list that belongs to a paragraph style for which the target's own style is used. */
    enum OfStyle {
        /** Its items count in the list of the target's style. */
        SHARED,
        /** It looks as the list of the target's style does, and counts by itself unless it numbers headings. */
        TARGET_FORMAT,
        /** It is imported as any other list is. */
        OWN
    }

    private static final class ImportedIds {
        final Map<Document, Map<String, String>> bySource = new WeakHashMap<>();
    }

    /** Gives the rule under which each list of a source is imported only once, so that items pasted one by one count on. */
    static ListRule forPasting(Document source, Document target) {
        Map<String, String> ids = target.service(ImportedIds.class, unused -> new ImportedIds())
                .bySource
                .computeIfAbsent(source, unused -> new HashMap<>());
        return new ListRule(ids, OfStyle.SHARED, Map.of(), Set.of(), copy -> {});
    }
}
