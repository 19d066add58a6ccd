package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes section breaks off paragraphs. Every break that goes passes through here, so that none goes unreported. */
public final class SectionBreaks {
    private static final long SECTIONS = Node.bitsFor("sectPr");

    private SectionBreaks() {}

    /** Gives the {@code w:sectPr} of a paragraph, or null if it has none. */
    public static @Nullable Node of(Node paragraph) {
        return paragraph.mayHold(SECTIONS) ? paragraph.at("pPr", "sectPr") : null;
    }

    /**
     * Removes a paragraph's break, if it has one, without a diagnostic. The next section may have been inheriting this
     * one's headers and footers, so it gets those of the kinds that it lacks.
     */
    public static void remove(TextStory story, Node paragraph) {
        Node section = of(paragraph);
        if (section == null) {
            return;
        }
        Node next = BodySection.storedBreakAfter(paragraph, story);
        Node body = paragraph.ancestor("body");
        next = next != null || body == null ? next : body.ensure("sectPr");
        for (Node reference : headerReferences(section)) {
            if (next != null && counterpart(reference, next) == null) {
                next.add(reference);
            }
        }
        section.remove();
    }

    /** Counts the section breaks that an edit covers and has no paragraph marks for. */
    public static int countLost(TextStory story, Edit edit) {
        int covered = BodySection.breaksIn(story, edit.from(), edit.to()).size();
        return covered == 0
                ? 0
                : Math.max(
                        0, covered - CoveredBreaks.marksForBreaks(story, edit).size());
    }

    /** Reports that a paragraph's break, if it has one, is about to be removed or marked as deleted. */
    public static void reportLoss(TextStory story, Node paragraph) {
        if (of(paragraph) == null) {
            return;
        }
        List<String> headers = replacedHeaders(story, paragraph);
        Span place = story.paragraphOrStart(paragraph);
        place.report(
                DiagnosticKind.SECTION_REMOVED,
                "The section break that ends " + story.place(place.start(), place.end())
                        + " was deleted, so the text before it takes the page setup of the next section"
                        + (headers.isEmpty() ? "." : " and loses " + String.join(" and ", headers) + "."));
    }

    /** Reports the breaks in a paragraph or other block that is about to be removed whole. */
    static void reportLossesIn(TextStory story, Node block) {
        if (block.mayHold(SECTIONS)) {
            Blocks.eachParagraph(block, paragraph -> reportLoss(story, paragraph));
        }
    }

    /** Names the headers and footers of a paragraph's break that those of the next section would replace. */
    public static List<String> replacedHeaders(TextStory story, Node paragraph) {
        Node section = of(paragraph);
        Node next = section == null ? null : BodySection.storedBreakAfter(paragraph, story);
        next = next != null ? next : story.root().at("body", "sectPr");
        List<String> names = new ArrayList<>();
        for (Node reference : section == null ? List.<Node>of() : headerReferences(section)) {
            String id = reference.attr("r:id", "");
            Node other = next == null ? null : counterpart(reference, next);
            Relationship relationship = story.part().relationships().get(id);
            Part part = relationship == null ? null : relationship.part();
            if (other != null && part != null && !id.equals(other.attr("r:id"))) {
                names.add("the " + (reference.is("headerReference") ? "header " : "footer ") + part.name());
            }
        }
        return names;
    }

    /** Lists the references to headers and footers that a {@code w:sectPr} has itself. */
    public static List<Node> headerReferences(Node section) {
        return section.children().stream()
                .filter(child -> child.is("headerReference") || child.is("footerReference"))
                .toList();
    }

    /** Finds another section's reference to the same kind of header or footer. */
    private static @Nullable Node counterpart(Node reference, Node section) {
        String type = reference.attr("type", "default");
        return section.children(reference.name()).stream()
                .filter(own -> own.attr("type", "default").equals(type))
                .findFirst()
                .orElse(null);
    }

    /** Gives a section's own references to headers and footers, each by a key for its side and kind of page. */
    public static Map<String, Node> headerReferencesByKind(Node section) {
        Map<String, Node> byKind = new LinkedHashMap<>();
        headerReferences(section)
                .forEach(reference -> byKind.put(reference.name() + reference.attr("type", "default"), reference));
        return byKind;
    }
}
