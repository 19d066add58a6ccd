package io.github.docrange.internal.arrangement;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.section.EmptyHeaders;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Lets sections keep the headers and footers that they inherit, when a move puts other sections before them. */
final class SectionHeaders {

    private SectionHeaders() {}

    /** Is called before the text between two positions moves to a third. A section that would inherit another header names its own,
     * or gets an empty one if it had none.
     */
    static void keep(TextStory story, int from, int to, int at, Function<String, DocException> refusal) {
        List<Para> breaks = BodySection.breaksIn(story, from, to);
        if (breaks.isEmpty()) {
            return;
        }
        Document document = story.document();
        List<Node> sections = new ArrayList<>(
                BodySection.all(document).stream().map(BodySection::properties).toList());
        Map<Node, Map<String, Node>> shown = new HashMap<>();
        Map<String, Node> inherited = new LinkedHashMap<>();
        for (Node section : sections) {
            inherited.putAll(SectionBreaks.headerReferencesByKind(section));
            shown.put(section, new LinkedHashMap<>(inherited));
        }

        int first = story.sectionBreaksBefore(breaks.get(0));
        int place = story.sectionBreaksBefore(at == story.length() ? null : story.paraAt(at));
        if (place <= first) {
            Collections.rotate(sections.subList(place, first + breaks.size()), breaks.size());
        } else {
            Collections.rotate(sections.subList(first, place), -breaks.size());
        }
        inherited.clear();
        for (Node section : sections) {
            inherited.putAll(SectionBreaks.headerReferencesByKind(section));
            Map<String, Node> wanted = Objects.requireNonNull(shown.get(section));
            wanted.forEach((kind, reference) -> {
                if (inherited.put(kind, reference) != reference) {
                    section.add(reference.copy());
                }
            });
            inherited.replaceAll((kind, reference) -> wanted.containsKey(kind) || !showsSomething(story, reference)
                    ? reference
                    : section.add(emptyLike(document, reference, refusal)));
            for (PartKind side : List.of(PartKind.HEADER, PartKind.FOOTER)) {
                if (!document.isTracking() && !hasAny(wanted, side) && hasAny(inherited, side)) {
                    EmptyHeaders.fitIntoMargin(section, side);
                }
            }
        }
    }

    private static boolean hasAny(Map<String, Node> references, PartKind side) {
        return references.values().stream().anyMatch(reference -> reference.is(side.relationship + "Reference"));
    }

    private static boolean showsSomething(TextStory body, Node reference) {
        Relationship relationship = body.part().relationships().get(reference.attr("r:id", ""));
        Part part = relationship == null ? null : relationship.part();
        return part != null
                && EmptyHeaders.showsSomething(body.document().stories().of(part, part.root()));
    }

    private static Node emptyLike(Document document, Node reference, Function<String, DocException> refusal) {
        PartKind side = reference.is("headerReference") ? PartKind.HEADER : PartKind.FOOTER;
        if (document.isTracking()) {
            throw refusal.apply(
                    "a section without a " + side.relationship + " would inherit one, and Word cannot track a new "
                            + side.relationship + ". Give the first section an empty one, outside tracking(...)");
        }
        return reference.copy().set("r:id", EmptyHeaders.add(document, side));
    }
}
