package io.github.docrange.internal.poi;

import io.github.docrange.internal.container.Entry;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.xml.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.jspecify.annotations.Nullable;

/** Keeps the parts and relationships of both sides in step. The content of parts with a {@link PartMirror} is not its job. */
final class PackageMirror {
    static final String CORE_TYPE = "application/vnd.openxmlformats-package.core-properties+xml";

    /** A part on both sides, with what POI had when they last agreed. */
    private static final class Pair {
        final Part part;
        final PackagePartName name;
        String contentType;
        long checksum;

        Pair(Part part, PackagePart theirs) {
            this.part = part;
            name = theirs.getPartName();
            contentType = theirs.getContentType();
        }
    }

    private final Parts parts;
    private final OPCPackage theirs;
    private final CoreProperties core;
    private final Map<Part, Pair> byPart = new LinkedHashMap<>();
    private final Map<PackagePartName, Pair> byName = new HashMap<>();
    private final Map<String, RelationshipMirror> relationshipMirrors = new HashMap<>();
    private Set<Part> changedParts = new LinkedHashSet<>();
    private Set<String> changedSources = new LinkedHashSet<>();
    private Map<String, Set<String>> changedIds = new LinkedHashMap<>();

    /** Null while POI has yet to read the package. */
    private @Nullable PoiParts poiParts;

    PackageMirror(Parts parts, OPCPackage theirs) throws InvalidFormatException {
        this.parts = parts;
        this.theirs = theirs;
        core = new CoreProperties(parts, theirs.getPackageProperties());
    }

    /** Puts all our parts into a package that is empty. */
    void fill() throws IOException, InvalidFormatException {
        parts.all().forEach(this::changed);
        exportChanges();
        core.exportChanges();
    }

    void use(PoiParts newPoiParts) {
        poiParts = newPoiParts;
    }

    void pair(Part part, PackagePart poiPart) {
        Pair pair = new Pair(part, poiPart);
        byPart.put(part, pair);
        byName.put(pair.name, pair);
    }

    @Nullable
    Part partOf(PackagePartName name) {
        Pair pair = byName.get(name);
        return pair == null ? null : pair.part;
    }

    void changed(Part part) {
        String source = RelationshipMirror.sourceOf(part);
        if (source != null) {
            changedSources.add(source);
        } else if (!part.name().equalsIgnoreCase("[Content_Types].xml")) {
            changedParts.add(part);
        }
    }

    void changing(Part part, Node target, @Nullable Node added, @Nullable Node removed) {
        String source = RelationshipMirror.sourceOf(part);
        String id = (added != null ? added : removed != null ? removed : target).attr(":Id");
        if (source != null && id != null && (added != null || removed != null)) {
            changedIds.computeIfAbsent(source, unused -> new LinkedHashSet<>()).add(id);
        } else {
            changed(part);
        }
    }

    /**
     * Describes a part or relationship that both sides have added under the same name or id, or gives null if there is
     * none.
     */
    @Nullable
    String conflict() {
        for (Part part : changedParts) {
            PackagePartName name = byPart.containsKey(part) || !isAlive(part) ? null : nameFor(part);
            if (name != null && !byName.containsKey(name) && !CoreProperties.holds(part) && theirs.containPart(name)) {
                return "the part " + part.name();
            }
        }
        for (Map.Entry<String, Set<String>> entry : changedIds.entrySet()) {
            RelationshipSource source = sourceFor(entry.getKey());
            for (String id : entry.getValue()) {
                if (source != null && relationshipsOf(entry.getKey()).collides(id, source)) {
                    return "the relationship " + id + " of " + entry.getKey();
                }
            }
        }
        return null;
    }

    /** Exports our changes to POI, and gives the names of the parts that were added, removed or rewritten there. */
    List<PackagePartName> exportChanges() throws IOException, InvalidFormatException {
        List<PackagePartName> touched = new ArrayList<>();
        List<Pair> gone = new ArrayList<>();
        for (Part part : changedParts) {
            Pair pair = byPart.get(part);
            if (pair != null && !isAlive(part)) {
                gone.add(pair);
            } else if (pair != null) {
                rewrite(pair);
                touched.add(pair.name);
            }
        }
        List<Part> fresh =
                changedParts.stream().filter(part -> !byPart.containsKey(part)).toList();
        for (Part part : fresh) {
            PackagePartName name = isAlive(part) ? nameFor(part) : null;
            if (name != null && !CoreProperties.holds(part) && !theirs.containPart(name)) {
                PackagePart poiPart = new StoredPart(theirs, name, typeOf(part), part.toEntry());
                theirs.registerPartAndContentType(poiPart);
                pair(part, poiPart);
                changedSources.add(part.name());
                touched.add(name);
            } else {
                core.exportChanges();
            }
        }
        exportRelationships();
        for (Pair pair : gone) {
            theirs.removePart(pair.name);
            forget(pair);
            touched.add(pair.name);
        }
        changedParts = new LinkedHashSet<>();
        return touched;
    }

    /** Imports the parts and relationships that were added or removed through POI. */
    void importStructure() throws IOException, OpenXML4JException {
        PoiParts known = Objects.requireNonNull(poiParts);
        known.findNewModels();
        Set<Pair> gone = new HashSet<>(byPart.values());
        for (PackagePart poiPart : theirs.getParts()) {
            PackagePartName name = poiPart.getPartName();
            if (!gone.remove(byName.get(name))
                    && !poiPart.isRelationshipPart()
                    && !(poiPart instanceof PackageProperties)) {
                known.commit(name);
                byte[] bytes = bytes(name);
                pair(parts.create(Entry.of(name.getName(), bytes), poiPart.getContentType()), poiPart);
                Objects.requireNonNull(byName.get(name)).checksum = checksum(bytes);
            }
        }
        relationshipsOf("").importChanges(theirs, this::partAt);
        for (Pair pair : byPart.values()) {
            if (!gone.contains(pair)) {
                relationshipsOf(pair.part.name()).importChanges(theirs.getPart(pair.name), this::partAt);
            }
        }
        for (Pair pair : gone) {
            pair.part.relationships().all().forEach(Relationship::remove);
            parts.remove(pair.part);
            forget(pair);
        }
    }

    void importCoreProperties() {
        core.importChanges();
    }

    /** Imports the core properties, content types, and the new bytes of those parts that pass a test. */
    void importContent(Predicate<Part> wanted) throws IOException {
        core.importChanges();
        for (Pair pair : byPart.values()) {
            String type = theirs.getPart(pair.name).getContentType();
            if (!type.equals(pair.contentType)) {
                parts.contentTypes().set(pair.part.name(), type);
                pair.contentType = type;
            }
            byte[] bytes = wanted.test(pair.part) ? written(pair) : null;
            if (bytes != null && checksum(bytes) != pair.checksum) {
                pair.checksum = checksum(bytes);
                pair.part.replace(Entry.of(pair.part.name(), bytes));
            }
        }
    }

    /**
     * Records a checksum of how POI writes each part that passes a test. POI serializes XML differently than we do, and
     * that alone must not count as a change.
     */
    void noteContent(Predicate<Part> wanted) throws IOException {
        for (Pair pair : byPart.values()) {
            byte[] bytes = wanted.test(pair.part) ? written(pair) : null;
            if (bytes != null) {
                pair.checksum = checksum(bytes);
            }
        }
    }

    /** Gives a part's bytes as POI would write them, or null if they are certainly those that we gave it. */
    private byte @Nullable [] written(Pair pair) throws IOException {
        Objects.requireNonNull(poiParts).commit(pair.name);
        return theirs.getPart(pair.name) instanceof StoredPart stored && !stored.wasWritten() ? null : bytes(pair.name);
    }

    private void exportRelationships() throws InvalidFormatException {
        for (String source : changedSources) {
            if (sourceFor(source) != null) {
                changedIds
                        .computeIfAbsent(source, unused -> new LinkedHashSet<>())
                        .addAll(relationshipsOf(source).ids());
            }
        }
        List<PackageRelationship> added = new ArrayList<>();
        changedIds.forEach((name, ids) -> {
            RelationshipSource source = sourceFor(name);
            for (String id : source == null ? Set.<String>of() : ids) {
                Optional.ofNullable(relationshipsOf(name)
                                .exportChanges(
                                        id,
                                        Objects.requireNonNull(source),
                                        this::pairedName,
                                        old -> unlink(source, old)))
                        .ifPresent(added::add);
            }
        });
        for (PackageRelationship relationship : added) {
            if (poiParts != null && relationship.getSource() != null) {
                poiParts.link(relationship.getSource(), relationship);
            }
        }
        changedSources = new LinkedHashSet<>();
        changedIds = new LinkedHashMap<>();
    }

    private void unlink(@Nullable RelationshipSource source, String id) {
        if (poiParts != null && source instanceof PackagePart part) {
            poiParts.unlink(part, id);
        }
    }

    private void rewrite(Pair pair) throws IOException {
        PackagePart poiPart = theirs.getPart(pair.name);
        Entry entry = pair.part.toEntry();
        if (poiPart instanceof StoredPart stored) {
            stored.store(entry);
        } else {
            poiPart.clear();
            try (OutputStream out = poiPart.getOutputStream()) {
                out.write(entry.bytes());
            }
        }
        Objects.requireNonNull(poiParts).reread(theirs.getPart(pair.name));
    }

    private void forget(Pair pair) {
        byPart.remove(pair.part);
        byName.remove(pair.name);
        relationshipMirrors.remove(pair.part.name());
        Objects.requireNonNull(poiParts).forget(pair.name);
    }

    private RelationshipMirror relationshipsOf(String source) {
        Part part = source.isEmpty() ? null : parts.get(source);
        return relationshipMirrors.computeIfAbsent(
                part == null ? source : part.name(), name -> new RelationshipMirror(parts, name));
    }

    private @Nullable RelationshipSource sourceFor(String name) {
        Pair pair = name.isEmpty() ? null : byPart.get(parts.get(name));
        return name.isEmpty() ? theirs : pair == null ? null : theirs.getPart(pair.name);
    }

    private @Nullable PackagePartName pairedName(Part part) {
        Pair pair = byPart.get(part);
        return pair == null ? null : pair.name;
    }

    private @Nullable Part partAt(URI target) {
        PackagePartName name = target.getFragment() == null ? name(target) : null;
        return name == null ? null : partOf(name);
    }

    private boolean isAlive(Part part) {
        return parts.get(part.name()) == part;
    }

    private byte[] bytes(PackagePartName name) throws IOException {
        try (InputStream in = theirs.getPart(name).getInputStream()) {
            return in.readAllBytes();
        }
    }

    private static String typeOf(Part part) {
        String type = part.contentType();
        return type != null && type.indexOf('/') > 0 ? type : "application/octet-stream";
    }

    /** Gives POI's name for a part, or null for a stray entry that POI, too, would pass over. */
    private static @Nullable PackagePartName nameFor(Part part) {
        return part.name().startsWith("[trash]") ? null : name(RelationshipMirror.uri("/" + part.name()));
    }

    private static @Nullable PackagePartName name(URI path) {
        try {
            return PackagingURIHelper.createPartName(path);
        } catch (InvalidFormatException e) {
            return null;
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (bytes.length + 1L) << 32 | crc.getValue();
    }
}
