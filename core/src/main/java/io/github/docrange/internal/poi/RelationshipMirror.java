package io.github.docrange.internal.poi;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.opc.Relationships;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the relationships of both sides in step. They are compared one at a time, because POI normalizes target URIs,
 * and a relationship that nobody changed must keep the target as our file has it.
 */
final class RelationshipMirror {
    private static final String RELS = ".rels";

    private record Link(String type, String target, boolean external) {
        static @Nullable Link of(@Nullable Relationship ours) {
            return ours == null ? null : new Link(ours.type(), ours.target(), ours.isExternal());
        }

        static Link of(PackageRelationship theirs) {
            boolean external = theirs.getTargetMode() == TargetMode.EXTERNAL;
            return new Link(theirs.getRelationshipType(), theirs.getTargetURI().toString(), external);
        }
    }

    /** A relationship as each side had it when they last agreed. */
    private record Agreed(Link ours, Link theirs) {}

    private final Parts parts;
    private final String source;
    private final Map<String, Agreed> agreed = new HashMap<>();

    /** {@code source} is the name of our part, or empty for the package. */
    RelationshipMirror(Parts parts, String source) {
        this.parts = parts;
        this.source = source;
    }

    /** Gives the name of the part whose relationships a part holds, or null if it is no relationships part. */
    static @Nullable String sourceOf(Part part) {
        String name = part.name();
        int file = name.lastIndexOf('/') + 1;
        int folder = file - "_rels/".length();
        return name.endsWith(RELS) && name.startsWith("_rels/", folder)
                ? name.substring(0, folder) + name.substring(file, name.length() - RELS.length())
                : null;
    }

    /** Lists the ids that we have or had. */
    Set<String> ids() {
        Set<String> ids = new LinkedHashSet<>();
        ours().all().forEach(relationship -> ids.add(relationship.id()));
        ids.addAll(agreed.keySet());
        return ids;
    }

    /** Tells whether both sides have given an id to a new relationship. */
    boolean collides(String id, RelationshipSource theirs) {
        return !agreed.containsKey(id)
                && isMirrored(Link.of(ours().get(id)))
                && theirs.hasRelationships()
                && theirs.getRelationship(id) != null;
    }

    /**
     * Exports to POI the addition, change or removal of one of our relationships.
     *
     * @param names gives POI's name for a part of ours
     * @param removing hears of the id before it is removed
     * @return the relationship, if one was added
     */
    @Nullable
    PackageRelationship exportChanges(
            String id,
            RelationshipSource theirs,
            Function<Part, @Nullable PackagePartName> names,
            Consumer<String> removing) {
        Relationship relationship = ours().get(id);
        Link now = Link.of(relationship);
        Agreed before = agreed.get(id);
        if (before != null && before.ours.equals(now)) {
            return null;
        }
        if (before != null) {
            removing.accept(id);
            theirs.removeRelationship(id);
            agreed.remove(id);
        }
        if (relationship == null || now == null || !isMirrored(now)) {
            return null;
        }
        Part target = relationship.part();
        PackagePartName name = target == null ? null : names.apply(target);
        PackageRelationship added;
        if (name != null) {
            added = theirs.addRelationship(name, TargetMode.INTERNAL, now.type, id);
        } else if (now.external) {
            added = theirs.addExternalRelationship(uri(now.target).toString(), now.type, id);
        } else if (theirs instanceof PackagePart part) {
            added = part.addRelationship(uri(now.target), TargetMode.INTERNAL, now.type, id);
        } else {
            return null;
        }
        agreed.put(id, new Agreed(now, Link.of(added)));
        return added;
    }

    /** Imports the relationships that were added, changed or removed through POI. */
    void importChanges(RelationshipSource theirs, Function<URI, @Nullable Part> targets) throws OpenXML4JException {
        Set<String> gone = new HashSet<>(agreed.keySet());
        for (PackageRelationship relationship : theirs.getRelationships()) {
            String id = relationship.getId();
            Link now = Link.of(relationship);
            Agreed before = agreed.get(id);
            gone.remove(id);
            if (isMirrored(now) && (before == null || !before.theirs.equals(now))) {
                Part target = now.external ? null : targets.apply(relationship.getTargetURI());
                Link link = now.external ? now : new Link(now.type, path(target, relationship.getTargetURI()), false);
                makeRoom(id);
                add(id, link);
                agreed.put(id, new Agreed(link, now));
            }
        }
        for (String id : gone) {
            Optional.ofNullable(ours().get(id)).ifPresent(Relationship::remove);
            agreed.remove(id);
        }
    }

    /**
     * Frees an id by removing the relationship that has it. If that one was never exported to POI, it is kept under a
     * new id.
     */
    private void makeRoom(String id) {
        Relationship old = ours().get(id);
        if (old != null) {
            Part target = old.part();
            if (target != null && !isMirrored(Link.of(old))) {
                ours().add(old.type(), target);
            }
            old.remove();
        }
    }

    private void add(String id, Link link) {
        int file = source.lastIndexOf('/') + 1;
        String name = source.substring(0, file) + "_rels/" + source.substring(file) + RELS;
        Part part = parts.get(name);
        if (part == null) {
            Node root = Node.of("rel:Relationships").set("xmlns:", Namespaces.uri("rel:Relationships", false));
            part = parts.create(name, "application/vnd.openxmlformats-package.relationships+xml", root);
        }
        part.root()
                .append(Node.of("rel:Relationship")
                        .set(":Id", id)
                        .set(":Type", link.type)
                        .set(":Target", link.target)
                        .set(":TargetMode", link.external ? "External" : null));
    }

    private String path(@Nullable Part target, URI theirs) {
        URI to = target == null ? theirs : uri("/" + target.name());
        return PackagingURIHelper.relativizeURI(uri("/" + source), to, true).toString();
    }

    private Relationships ours() {
        return source.isEmpty()
                ? parts.relationships()
                : Objects.requireNonNull(parts.get(source)).relationships();
    }

    /** POI keeps the core properties, and the relationship to them, by itself. */
    private static boolean isMirrored(@Nullable Link link) {
        return link != null && !link.type.isEmpty() && !link.type.endsWith("/core-properties");
    }

    /** Converts a target to a URI, escaping the characters that a URI cannot hold. */
    static URI uri(String target) {
        try {
            return new URI(target);
        } catch (URISyntaxException e) {
            String escaped = escape(target, "-._~:/?#@!$&'()*+,;=");
            try {
                return new URI(escaped);
            } catch (URISyntaxException stillNone) {
                return URI.create(escape(target, "-._~"));
            }
        }
    }

    private static String escape(String text, String allowed) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || allowed.indexOf(b) >= 0)) {
                escaped.append((char) b);
            } else {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return escaped.toString();
    }
}
