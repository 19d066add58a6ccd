package io.github.docrange.internal.assembly;

import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.section.SectionEdits;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.SectionStart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The section breaks around an inserted document. A {@code w:sectPr} governs the text before it, so the target's section is closed
 * before the source starts, and goes on after the source if any of its text is left.
 */
final class SeamSections {
    private final Document target;
    private final BlockGap gap;
    private final boolean flows;

    /** The index of the target's section at the gap, and the number of sections after that one. */
    private final int index;

    private final int later;

    /** The {@code w:sectPr} of that section. */
    private final Node around;

    private final boolean textBefore;
    private final boolean textAfter;

    /** The source's sections that keep their set-up. */
    private final List<Node> kept;

    /** The source's first break, if its first section flows into the target's. It then closes the target's section. */
    private final @Nullable Node firstBreak;

    /** The breaks inside that flowing section whose deletion is tracked. They get the target's set-up too. */
    private final List<Node> deletedBreaks = new ArrayList<>();

    private final @Nullable SeamHeaders headers;

    /** Works out the breaks, and takes from the content the section that is not wanted. Call it before the content is fitted. */
    SeamSections(Document source, SourceBody content, BlockGap place, boolean flows) {
        this.flows = flows;
        target = place.story().document();
        boolean inSection = place.canBreakSection();
        index = inSection
                ? BodySection.indexAt(target, place.position() - (place.kind() == BlockGap.Kind.BEFORE_BLOCK ? 0 : 1))
                : 0;
        later = inSection ? BodySection.count(target) - index - 1 : 0;
        BodySection section = BodySection.of(target, index);
        around = section.properties();
        Span span = section.span();
        textAfter = !inSection || place.position() < span.end();
        boolean startsEmpty = place.kind() == BlockGap.Kind.AFTER_EMPTY && place.position() - 1 == span.start();
        // A section that has headers is not given up, even if it has no text.
        boolean stays = startsEmpty && !flows && !textAfter && hasHeaders(around);
        gap = stays ? place.keepingParagraph() : place;
        textBefore = stays
                || (!startsEmpty && (place.position() > span.start() || (index == 0 && place.blockBefore() != null)));

        kept = content.sections();
        while (flows && kept.size() > 1 && isDeleted(kept.get(0))) {
            Node struck = kept.remove(0);
            struck.clear();
            deletedBreaks.add(struck);
        }
        Node first = flows ? kept.remove(0) : null;
        firstBreak = kept.isEmpty() ? null : first;
        if (first != null) {
            first.clear();
            if (kept.isEmpty()) {
                first.remove();
            }
        }
        BodySection before = textBefore || flows ? section : section.previous();
        kept.forEach(own -> content.keepNoteFormats(own, target, before));
        if (before != null && !flows) {
            startOnNewPage(kept.get(0));
        }
        BodySection following = textAfter ? section : later > 0 ? BodySection.of(target, index + 1) : null;
        headers = kept.isEmpty()
                ? null
                : new SeamHeaders(source, target, kept.stream().anyMatch(SeamSections::hasHeaders), following);
    }

    BlockGap gap() {
        return gap;
    }

    /** Tells whether the paragraph before the source gets a break. */
    boolean breaksBefore() {
        return !flows && textBefore;
    }

    /** Tells whether the source's last paragraph gets a break. */
    boolean breaksAfter() {
        return textAfter ? !kept.isEmpty() : later > 0;
    }

    /** Tells whether the source is the last of the target's section. */
    boolean endsSection() {
        return !textAfter;
    }

    /**
     * Writes the breaks, once the content is in its place. While edits are tracked, the paragraphs that get a new break have
     * inserted marks.
     *
     * @param before the paragraph before the source if that gets a break, and {@code last} the source's last paragraph
     */
    void write(@Nullable Node before, Node last) {
        for (Node deleted : deletedBreaks) {
            deleted.addBefore(around.copy().drop("sectPrChange"));
            deleted.remove();
        }
        boolean movesAround = !textAfter && !target.isTracking();
        Node closing = movesAround ? around : around.copy().drop("sectPrChange");
        if (kept.isEmpty()) {
            if (movesAround && later > 0) {
                last.ensure("pPr").put(around);
            }
            return;
        }
        if (movesAround) {
            takeOut(around);
        }
        if (firstBreak != null) {
            firstBreak.addBefore(closing);
            firstBreak.remove();
        } else if (before != null) {
            before.ensure("pPr").put(closing);
        }
        Node own = kept.get(kept.size() - 1).remove();
        if (textAfter) {
            last.ensure("pPr").put(own);
            change(this::resume);
        } else if (!movesAround) {
            change(properties -> own.children().forEach(PropertyEdits.clearFormat(properties)::add));
        } else if (later > 0) {
            last.ensure("pPr").put(own);
        } else {
            target.body().root().ensure("body").append(own);
        }
    }

    /** Keeps each side's headers and footers from spreading to the other. */
    void separateHeaders() {
        if (headers != null) {
            headers.separate(
                    index + (textBefore || flows ? 1 : 0),
                    BodySection.count(target) - later - (textAfter ? 2 : 1),
                    flows);
        }
    }

    private void change(Consumer<Node> edit) {
        SectionEdits.change(BodySection.of(target, BodySection.count(target) - later - 1), edit);
    }

    /** Lets the rest of the target's section follow the source. If its start lies before the source, it does not start again. */
    private void resume(Node section) {
        if (textBefore || flows) {
            section.drop("type")
                    .drop("titlePg")
                    .children("pgNumType")
                    .forEach(numbering -> numbering.set("start", null));
        } else {
            startOnNewPage(section);
        }
    }

    private static boolean isDeleted(Node sectionBreak) {
        return RevisionMarkup.isMarkDeleted(sectionBreak.up().up());
    }

    private static void takeOut(Node section) {
        Node properties = section.parent();
        section.remove();
        if (properties != null && properties.is("pPr") && properties.first() == null) {
            properties.remove();
        }
    }

    private static void startOnNewPage(Node section) {
        SectionStart start = Values.constant(section.val("type"), SectionStart.NEXT_PAGE);
        if (start == SectionStart.CONTINUOUS || start == SectionStart.NEXT_COLUMN) {
            section.drop("type");
        }
    }

    static boolean hasHeaders(Node holder) {
        return !holder.peek("headerReference", "footerReference").isEmpty();
    }
}
