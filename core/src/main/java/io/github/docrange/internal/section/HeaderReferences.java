package io.github.docrange.internal.section;

import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.story.AnchorIndex;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.IncrementalScan;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows which sections name headers and footers, so that a question about one section need not go through all the others. */
final class HeaderReferences {
    private final Document document;
    private final Map<String, AnchorIndex> byElement = new HashMap<>();

    /** For each section break, the last {@code w:sectPr} up to it that has each kind of reference. */
    private final IncrementalScan<Map<String, Node>> latest;

    private HeaderReferences(Document document) {
        this.document = document;
        latest = new IncrementalScan<>(document.body(), () -> 0, HeaderReferences::read);
    }

    static HeaderReferences of(Document document) {
        return document.cache(HeaderReferences.class, it -> Dependency.onValue(it, it::body))
                .get(() -> new HeaderReferences(document));
    }

    /** Gives the nearest section before another that has a reference of some element name and type. */
    @Nullable
    BodySection lastBefore(BodySection section, String element, String type) {
        Para last = section.lastParagraph();
        Map<String, Node> before = latest.get(latest.countBefore(last == null ? Integer.MAX_VALUE : last.start()) - 1);
        Node properties = before == null ? null : before.get(element + type);
        return properties == null ? null : new BodySection(document, properties);
    }

    /** Tells whether any reference of an element name, also one in a tracked change, uses a relationship. */
    boolean isInUse(String element, String id) {
        return byElement
                .computeIfAbsent(element, name -> new AnchorIndex(document, "r:id", name))
                .has(document.parts().main(), id);
    }

    private static @Nullable Map<String, Node> read(Para para, @Nullable Map<String, Node> previous) {
        Node properties = para.endsSection() ? para.node().at("pPr", "sectPr") : null;
        if (properties == null) {
            return null;
        }
        Map<String, Node> found = new HashMap<>(previous == null ? Map.of() : previous);
        for (Node reference : properties.children()) {
            if (reference.is("headerReference") || reference.is("footerReference")) {
                found.put(reference.name() + reference.attr("type", "default"), properties);
            }
        }
        return found;
    }
}
