package io.github.docrange.internal.opc;

import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Copies into a part the relationships that content needs when it comes from another part or another document. */
public final class Relocation {
    private final Part from;
    private final Part to;
    private final Map<String, String> sharedIds = new HashMap<>();
    private final Map<Part, Part> pictures = new HashMap<>();
    private final BiConsumer<String, Part> onCopy;

    public Relocation(Part from, Part to) {
        this(from, to, (kind, copy) -> {});
    }

    /** Makes a relocation that shows each part that it has copied to a listener, with the kind of its relationship. */
    public Relocation(Part from, Part to, BiConsumer<String, Part> onCopy) {
        this.from = from;
        this.to = to;
        this.onCopy = onCopy;
    }

    /** Copies the parts of a kind that no content names, such as the glossary, with all that they lead to. */
    public void copy(String kind) {
        for (Relationship relationship : from.relationships().all()) {
            if (relationship.kind().equals(kind) && relationship.part() != null) {
                relate(relationship, true);
            }
        }
    }

    /**
     * Rewrites the relationship ids in content that is in no tree yet.
     *
     * @param duplicate whether the original stays, so that a chart or an embedded object needs a part of its own
     */
    public void apply(Node content, boolean duplicate) {
        Map<String, String> ownIds = new HashMap<>();
        for (Node node : from == to && !duplicate ? List.<Node>of() : NodeSearch.withRelationships(content, false)) {
            for (String key : NodeSearch.relationshipAttributes(node)) {
                Relationship old = from.relationships().get(node.attr(key, ""));
                if (old == null) {
                    node.set(key, from == to ? node.attr(key) : null);
                } else if (duplicate && !old.isExternal() && !isPicture(old)) {
                    node.set(key, ownIds.computeIfAbsent(old.id(), id -> relate(old, true)));
                } else if (from != to) {
                    node.set(key, sharedIds.computeIfAbsent(old.id(), id -> relate(old, from.parts() != to.parts())));
                }
            }
        }
    }

    private String relate(Relationship old, boolean copy) {
        Part target = old.part();
        // A diagram's data is copied even for a move, since the id by which it names its drawing changes.
        if (target != null && (copy || Diagrams.isData(old))) {
            target = copy(old, target, new HashMap<>());
        }
        if (target != null && Diagrams.isData(old)) {
            Relationship drawing = Diagrams.drawingOf(old.part(), from);
            Diagrams.setDrawing(target, drawing == null ? null : relate(drawing, copy));
        }
        return to.relationships().addLike(old, target, false);
    }

    private Part copy(Relationship relationship, Part part, Map<Part, Part> copied) {
        if (isPicture(relationship) && from.parts() == to.parts()) {
            return part;
        }
        Map<Part, Part> known = isPicture(relationship) ? pictures : copied;
        Part copy = known.get(part);
        if (copy == null && isPicture(relationship)) {
            copy = to.parts().imageLike(part.toEntry());
        }
        if (copy == null) {
            copy = create(part, relationship.kind());
            known.put(part, copy);
            for (Relationship inner : part.relationships().all()) {
                Part target = inner.part();
                copy.relationships().addLike(inner, target == null ? null : copy(inner, target, copied), true);
            }
            onCopy.accept(relationship.kind(), copy);
        }
        return copy;
    }

    private Part create(Part part, String kind) {
        String type = Objects.requireNonNullElse(part.contentType(), "application/octet-stream");
        if (from.parts() == to.parts() && part.isChanged()) {
            // Its nodes are at hand, so it need not be written and read again.
            return to.parts().create(part.name(), type, part.root().copy());
        }
        boolean strict = to.parts().isStrict();
        // Imported content is a file of its own, whose type may end in "+xml" although it is a zip.
        if (from.parts().isStrict() == strict
                || kind.equals("aFChunk")
                || !type.matches("application/vnd\\.(openxmlformats|ms-).*\\+xml")) {
            return to.parts().create(part.toEntry(), type);
        }
        Node root = part.root().copy();
        Dialects.convertRoot(root, strict);
        return to.parts().create(part.name(), type, root);
    }

    private static boolean isPicture(Relationship relationship) {
        return relationship.kind().equals("image");
    }
}
