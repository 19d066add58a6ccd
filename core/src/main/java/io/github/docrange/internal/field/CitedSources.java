package io.github.docrange.internal.field;

import io.github.docrange.internal.opc.DataStores;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Copies the entries of a bibliography that citations name from one document to another. Each keeps them in a custom XML part. */
final class CitedSources {
    private final @Nullable Part from;
    private final Document target;
    private @Nullable Part to;

    CitedSources(Document source, Document target) {
        this.target = target;
        from = storeOf(source);
        to = storeOf(target);
    }

    /** Gives the target the entry of a tag if it has none, and tells whether it now has the same as the source. */
    boolean bring(String tag) {
        Node entry = from == null ? null : find(from, tag);
        Node present = to == null ? null : find(to, tag);
        if (from == null || entry == null || present != null) {
            return valuesOf(entry).equals(valuesOf(present));
        }
        Part store =
                to != null ? to : DataStores.add(target.parts(), from.root().shell());
        to = store;
        store.root().append(entry.copy());
        return true;
    }

    /** Describes an entry without its id and its place in the bibliography. */
    private static String valuesOf(@Nullable Node entry) {
        return entry == null
                ? ""
                : entry.text()
                        + entry.children().stream()
                                .filter(child -> !is(child, "Guid") && !is(child, "RefOrder"))
                                .map(child -> "(" + valuesOf(child) + ")")
                                .collect(Collectors.joining());
    }

    private static @Nullable Node find(Part store, String tag) {
        return store.root().children().stream()
                .filter(entry -> entry.children().stream()
                        .anyMatch(child -> is(child, "Tag") && child.text().equals(tag)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Part storeOf(Document document) {
        return DataStores.all(document.parts()).stream()
                .filter(part -> is(part.root(), "Sources")
                        && Namespaces.uri(part.root().name(), false).endsWith("/bibliography"))
                .findFirst()
                .orElse(null);
    }

    private static boolean is(Node node, String local) {
        return Namespaces.local(node.name()).equals(local);
    }
}
