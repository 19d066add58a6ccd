package io.github.docrange.internal.assembly;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Elements of the source, such as its notes or list definitions, of which each part gets only those that it names. They are
 * indexed once, so that making a part does not cost by how many the source has.
 */
final class KeyedElements {
    /** Where some such elements stand in any copy of the document. */
    record Kind(Function<Document, @Nullable Part> part, List<String> path, Function<Node, @Nullable String> key) {
        /** Makes the kind for children of the root of a part that the main part has a relationship to. */
        static Kind of(String relationship, String element, String keyAttribute) {
            return new Kind(
                    related(relationship),
                    List.of(),
                    node -> node.is(element) ? node.view().attr(keyAttribute) : null);
        }

        static Function<Document, @Nullable Part> related(String relationship) {
            return document -> document.parts().main().relationships().part(relationship);
        }

        @Nullable
        Node holderIn(Document document) {
            Part found = part.apply(document);
            return found == null ? null : found.root().at(path.toArray(String[]::new));
        }
    }

    private final Kind kind;
    private final Document source;
    private final List<Node> elements = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    /** Indexes the elements of a source, and removes them from its {@link Skeleton}. */
    KeyedElements(Kind kind, Document source, Document skeleton) {
        this.kind = kind;
        this.source = source;
        for (Node element : childrenIn(source)) {
            String key = kind.key.apply(element);
            if (key != null && indexes.putIfAbsent(key, elements.size()) == null) {
                elements.add(element);
            }
        }
        childrenIn(skeleton).stream()
                .filter(element -> kind.key.apply(element) != null)
                .forEach(Node::remove);
    }

    private List<Node> childrenIn(Document document) {
        Node holder = kind.holderIn(document);
        return holder == null ? List.of() : holder.children();
    }

    /** Gives the source's element with a key, if there is one. */
    @Nullable
    Node get(String key) {
        Integer index = indexes.get(key);
        return index == null ? null : elements.get(index);
    }

    /** Copies the elements with some keys into a part, in the source's order. It gives each copy with its original. */
    Map<Node, Node> copy(Collection<String> keys, Document target) {
        Map<Node, Node> copies = new LinkedHashMap<>();
        Node holder = keys.isEmpty() ? null : kind.holderIn(target);
        if (holder == null) {
            return copies;
        }
        Relocation relocation = new Relocation(
                Objects.requireNonNull(kind.part.apply(source)), Objects.requireNonNull(kind.part.apply(target)));
        Node last = holder.last();
        Node extensions = last != null && last.name().endsWith(":extLst") ? last : null;
        for (int index : new TreeSet<>(
                keys.stream().filter(indexes::containsKey).map(indexes::get).toList())) {
            Node copy = elements.get(index).copy();
            relocation.apply(copy, false);
            copies.put(extensions != null ? extensions.addBefore(copy) : holder.add(copy), elements.get(index));
        }
        return copies;
    }

    /** Takes the part that holds the elements out of a document that has none of them. */
    void dropIfEmpty(Document target) {
        Node holder = elements.isEmpty() ? null : kind.holderIn(target);
        if (holder != null
                && holder.children().stream().allMatch(child -> child.name().endsWith(":extLst"))) {
            Part part = kind.part.apply(target);
            target.parts().main().relationships().all().stream()
                    .filter(relationship -> relationship.part() == part)
                    .forEach(Relationship::remove);
        }
    }
}
