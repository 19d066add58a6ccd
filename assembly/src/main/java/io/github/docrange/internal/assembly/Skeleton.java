package io.github.docrange.internal.assembly;

import io.github.docrange.internal.opc.Packing;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.property.PropertyStore;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes, of a copy of the source, what all its parts share: styles, settings, theme and properties, and no content. */
final class Skeleton {
    /**
     * The relationships of the main part that are about the whole document. One of any other kind may lead to some of the
     * content, so a part has it only if the part's own content names it.
     */
    private static final Set<String> SHARED = Set.of("""
            styles stylesWithEffects settings webSettings fontTable theme numbering footnotes endnotes comments \
            commentsExtended commentsIds commentsExtensible people glossaryDocument customXml vbaProject \
            keyMapCustomizations attachedToolbars""".split(" "));

    /** The picture of the first page, and the signatures, which hold for the whole document only. */
    private static final Set<String> OF_THE_WHOLE = Set.of("thumbnail", "origin");

    private Skeleton() {}

    /** Empties the body, and removes what only the content that has been taken out led to. */
    static void strip(Document skeleton) {
        Parts parts = skeleton.parts();
        Part main = parts.main();
        main.root().ensure("body").clear();
        Set<String> named = namedIn(main);
        main.relationships().all().stream()
                .filter(relationship -> !SHARED.contains(relationship.kind()) && !named.contains(relationship.id()))
                .forEach(Relationship::remove);
        parts.relationships().all().stream()
                .filter(relationship -> OF_THE_WHOLE.contains(relationship.kind()))
                .forEach(Relationship::remove);
        new PropertyStore(skeleton).dropSummaryOfContent();
        // Some programs list the addresses of all the body's links beside the notes too, even if there are no notes.
        List<Part> stories = List.copyOf(skeleton.stories().parts());
        parts.all().stream()
                .filter(part -> part != main && (part.isChanged() || stories.contains(part)))
                .forEach(Packing::dropAllUnnamed);
        Packing.removeUnreachable(parts);
    }

    private static Set<String> namedIn(Part part) {
        Set<String> ids = new HashSet<>();
        for (Node node : NodeSearch.withRelationships(part.root(), true)) {
            NodeSearch.relationshipAttributes(node).forEach(key -> ids.add(node.attr(key, "")));
        }
        return ids;
    }
}
