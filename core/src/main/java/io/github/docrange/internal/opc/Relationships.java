package io.github.docrange.internal.opc;

import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The relationships of one part, or of the package. */
public final class Relationships {
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships/";

    private final Parts parts;
    private final String source;
    private final String name;
    private final Map<String, Relationship> firstOfKind = new HashMap<>();

    /** The kinds that no relationship in {@link #observed} has, so that asking for a missing part does not search again. */
    private final Set<String> absentKinds = new HashSet<>();

    private @Nullable XmlTree observed;

    Relationships(Parts parts, String source) {
        this.parts = parts;
        this.source = source;
        name = PartNames.relationshipsOf(source);
    }

    public List<Relationship> all() {
        Part part = parts.get(name);
        List<Relationship> all = new ArrayList<>();
        if (part != null) {
            for (Node node : part.root().children("rel:Relationship")) {
                all.add(new Relationship(parts, source, node));
            }
        }
        return all;
    }

    public @Nullable Relationship get(String id) {
        Part part = parts.get(name);
        Node node = part == null ? null : ChildIndex.of(part.root(), ":Id").get(id);
        return node == null ? null : new Relationship(parts, source, node);
    }

    /** Lists the parts that relationships of a {@linkplain Relationship#kind kind} lead to, each once. */
    public List<Part> parts(String kind) {
        Set<Part> found = new LinkedHashSet<>();
        for (Relationship relationship : all()) {
            Part part = relationship.kind().equals(kind) ? relationship.part() : null;
            if (part != null) {
                found.add(part);
            }
        }
        return List.copyOf(found);
    }

    /** Gives the first part that a relationship of a kind leads to. */
    public @Nullable Part part(String kind) {
        Relationship known = firstOfKind.get(kind);
        if (known != null && known.node.parent() != null) {
            return known.part();
        }
        Part list = parts.get(name);
        if (list == null || absentKinds(list).contains(kind)) {
            return null;
        }
        boolean absent = true;
        for (Relationship relationship : all()) {
            if (relationship.kind().equals(kind) && relationship.part() != null) {
                firstOfKind.put(kind, relationship);
                return relationship.part();
            }
            absent &= !relationship.kind().equals(kind);
        }
        if (absent) {
            absentKinds.add(kind);
        }
        return null;
    }

    private Set<String> absentKinds(Part list) {
        if (observed != list.tree()) {
            observed = list.tree();
            observed.observe((target, added, removed) -> {
                if (added != null) {
                    absentKinds.remove(new Relationship(parts, source, added).kind());
                } else if (removed == null) {
                    absentKinds.clear();
                }
            });
            absentKinds.clear();
        }
        return absentKinds;
    }

    /**
     * Adds a relationship to a part, and gives its id.
     *
     * @param type a whole type, or the last segment of a standard one
     */
    public String add(String type, Part target) {
        return add(type, PartNames.relative(source, target.name()), false, null);
    }

    /** Adds a relationship to an address, which is stored as given and never followed, and gives its id. */
    public String addExternal(String type, String address) {
        return add(type, address, true, null);
    }

    /** Adds a relationship like one of another part, and gives its id. {@code target} is null if it leads to no part. */
    String addLike(Relationship model, @Nullable Part target, boolean sameId) {
        String path = target == null ? model.target() : PartNames.relative(source, target.name());
        return add(model.type(), path, model.isExternal(), sameId ? model.id() : null);
    }

    private String add(String type, String target, boolean external, @Nullable String wantedId) {
        Part part = parts.get(name);
        if (part == null) {
            Node root = Node.of("rel:Relationships").set("xmlns:", Namespaces.uri("rel:Relationships", false));
            part = parts.create(name, "application/vnd.openxmlformats-package.relationships+xml", root);
        }
        String id = wantedId != null
                ? wantedId
                : "rId" + ChildIndex.of(part.root(), ":Id").nextNumber();
        part.root()
                .append(Node.of("rel:Relationship")
                        .set(":Id", id)
                        .set(":Type", inDialect(type))
                        .set(":Target", target)
                        .set(":TargetMode", external ? "External" : null));
        return id;
    }

    private String inDialect(String type) {
        String kind = type.replace(TRANSITIONAL, "").replace(STRICT, "");
        return kind.contains(":") ? type : (parts.isStrict() ? STRICT : TRANSITIONAL) + kind;
    }

    /** Gives the XML that holds the relationships, or null while there are none. */
    public @Nullable XmlTree tree() {
        Part part = parts.get(name);
        return part == null ? null : part.tree();
    }
}
