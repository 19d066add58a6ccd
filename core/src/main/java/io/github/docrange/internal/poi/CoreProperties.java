package io.github.docrange.internal.poi;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.jspecify.annotations.Nullable;

/** Keeps the title, the author and the other core properties in step, one at a time. POI holds them as values, not XML. */
final class CoreProperties {
    private record Property(String key, Supplier<Optional<String>> getter, Consumer<Optional<String>> setter) {}

    private final Parts parts;
    private final List<Property> all;
    private final Map<String, Optional<String>> ours = new HashMap<>();
    private final Map<String, Optional<String>> theirs = new HashMap<>();

    CoreProperties(Parts parts, PackageProperties poi) {
        this.parts = parts;
        all = List.of(
                new Property("cp:category", poi::getCategoryProperty, poi::setCategoryProperty),
                new Property("cp:contentStatus", poi::getContentStatusProperty, poi::setContentStatusProperty),
                new Property("cp:contentType", poi::getContentTypeProperty, poi::setContentTypeProperty),
                new Property("dc:creator", poi::getCreatorProperty, poi::setCreatorProperty),
                new Property("dc:description", poi::getDescriptionProperty, poi::setDescriptionProperty),
                new Property("dc:identifier", poi::getIdentifierProperty, poi::setIdentifierProperty),
                new Property("cp:keywords", poi::getKeywordsProperty, poi::setKeywordsProperty),
                new Property("dc:language", poi::getLanguageProperty, poi::setLanguageProperty),
                new Property("cp:lastModifiedBy", poi::getLastModifiedByProperty, poi::setLastModifiedByProperty),
                new Property("cp:revision", poi::getRevisionProperty, poi::setRevisionProperty),
                new Property("dc:subject", poi::getSubjectProperty, poi::setSubjectProperty),
                new Property("dc:title", poi::getTitleProperty, poi::setTitleProperty),
                new Property("cp:version", poi::getVersionProperty, poi::setVersionProperty),
                date("dcterms:created", poi::getCreatedProperty, poi::setCreatedProperty),
                date("dcterms:modified", poi::getModifiedProperty, poi::setModifiedProperty),
                date("cp:lastPrinted", poi::getLastPrintedProperty, poi::setLastPrintedProperty));
    }

    static boolean holds(Part part) {
        return PackageMirror.CORE_TYPE.equals(part.contentType());
    }

    /** Exports to POI the values that we have changed. The first call exports all of them. */
    void exportChanges() {
        Part part = part();
        for (Property property : all) {
            Optional<String> now = Optional.ofNullable(
                            part == null ? null : part.root().child(property.key))
                    .map(Node::text);
            if (!now.equals(ours.put(property.key, now))) {
                property.setter.accept(now);
                theirs.put(property.key, property.getter.get());
            }
        }
    }

    /** Imports the values that were changed through POI. The first call imports all of them. */
    void importChanges() {
        for (Property property : all) {
            Optional<String> now = property.getter.get();
            if (!now.equals(theirs.getOrDefault(property.key, Optional.empty()))) {
                Node root = ensurePart().root();
                if (now.isEmpty()) {
                    root.drop(property.key);
                } else {
                    Node node = root.child(property.key);
                    node = node != null ? node : root.add(Node.of(property.key));
                    node.setText(now.get());
                    if (property.key.startsWith("dcterms:") && node.attr("xsi:type") == null) {
                        node.set("xmlns:dcterms", Namespaces.uri(property.key, false))
                                .set("xsi:type", "dcterms:W3CDTF");
                    }
                }
                theirs.put(property.key, now);
                ours.put(property.key, now);
            } else if (!theirs.containsKey(property.key)) {
                theirs.put(property.key, now);
                ours.put(property.key, now);
            }
        }
    }

    private @Nullable Part part() {
        return parts.relationships().part("core-properties");
    }

    private Part ensurePart() {
        Part part = part();
        if (part == null) {
            part = parts.create("docProps/core.xml", PackageMirror.CORE_TYPE, Node.of("cp:coreProperties"));
            parts.relationships().add(PackageRelationshipTypes.CORE_PROPERTIES, part);
        }
        return part;
    }

    private static Property date(String key, Supplier<Optional<Date>> getter, Consumer<Optional<Date>> setter) {
        return new Property(
                key,
                () -> getter.get()
                        .map(date ->
                                date.toInstant().truncatedTo(ChronoUnit.SECONDS).toString()),
                value -> setter.accept(value.flatMap(CoreProperties::parse)));
    }

    private static Optional<Date> parse(String text) {
        String time = text.strip();
        time += time.contains("T") ? "" : "T00:00:00";
        time += time.matches(".*T[0-9:.]*") ? "Z" : "";
        try {
            return Optional.of(Date.from(OffsetDateTime.parse(time).toInstant()));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
