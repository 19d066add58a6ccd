package io.github.docrange.internal.assembly;

import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts the blocks of a document into a gap. It adds an empty paragraph only where a seam needs one: to hold a section break, to
 * keep two tables apart, or to keep a pending change of a paragraph mark from joining the two documents.
 */
final class SeamParagraphs {
    private final SourceBody content;
    private final SeamSections sections;
    private final TextStory story;
    private final Document target;

    /**
     * Whether the source's last paragraph takes over the mark that ends the target's story, cell or section. No revision can
     * add a mark after that one, so a tracked insertion must lie before it.
     */
    private final boolean takesLastMark;

    private BlockGap gap;

    /** Makes the content end as its place demands. Call it before the content is fitted. */
    SeamParagraphs(SourceBody content, SeamSections sections) {
        this.content = content;
        this.sections = sections;
        gap = sections.gap();
        story = gap.story();
        target = story.document();
        Node before = gap.blockBefore();
        takesLastMark =
                target.isTracking() && (gap.isLast() || sections.endsSection()) && before != null && before.is("p");
        Node last = content.lastBlock();
        boolean endsBody = gap.isLast() && gap.parent().is("body") && !takesLastMark;
        if (last == null || last.is("tbl") || last.is("altChunk") || (!endsBody && !canEndWith(last))) {
            content.addParagraph();
        }
    }

    private boolean canEndWith(Node last) {
        if (sections.breaksAfter() || takesLastMark) {
            return canTakeBreak(last) && !(sections.breaksAfter() && isEmptyListItem(content.source(), last));
        }
        return !last.is("p") || !RevisionMarkup.isMarkDeleted(last);
    }

    /** A paragraph that has nothing but a section break shows no label. */
    private static boolean isEmptyListItem(Document document, Node block) {
        return block.is("p")
                && Numbering.of(document).use(block.child("pPr")) != null
                && TextLength.inline(block.children()) == 0;
    }

    /** Puts the fitted content in, and gives its span. */
    Span join() {
        Node empty = gap.kind() == BlockGap.Kind.AFTER_EMPTY ? gap.blockBefore() : null;
        Node lastMark =
                !takesLastMark ? null : empty != null ? empty : splitOffMark(Objects.requireNonNull(gap.blockBefore()));
        boolean hasNewMark = gap.kind() == BlockGap.Kind.AFTER_SPLIT || (lastMark != null && empty == null);
        gap = lastMark != null ? gap.before(lastMark) : gap;
        Node before = prepareStart(empty != null ? gap.before(empty) : gap, hasNewMark, lastMark);

        Node first = Objects.requireNonNull(content.firstBlock());
        Node last = Objects.requireNonNull(content.lastBlock());
        content.blocks().forEach(block -> Additions.of(target, block));
        content.fold(story.part());
        EditProgress.of(target, content.blocks()).forEach(gap::put);
        if (lastMark != null) {
            first = first == last ? lastMark : first;
            PropertyEdits.adopt(target, lastMark, PropertyCopies.of(last, "pPr"));
            ParagraphJoins.prependContent(lastMark, last.remove().drop("pPr").children());
            last = lastMark;
        }
        sections.write(before, last);
        if (empty != null && empty != lastMark) {
            delete(empty);
        }
        Para head =
                story.paraOf(first.is("p") ? first : Objects.requireNonNullElse(Blocks.firstParagraph(first), first));
        Para tail = story.paraOf(last.is("p") ? last : Objects.requireNonNullElse(Blocks.lastParagraph(last), last));
        int start = head != null ? head.start() : Math.min(gap.position(), story.length());
        return story.span(start, tail != null ? tail.end() : gap.isLast() ? story.length() : start);
    }

    /** Makes what precedes the source end as it must, and gives the paragraph that takes the break before the source, if there is one. */
    private @Nullable Node prepareStart(BlockGap start, boolean hasNewMark, @Nullable Node lastMark) {
        Node before = start.blockBefore();
        if (before == null) {
            return sections.breaksBefore() ? addParagraph(start) : null;
        }
        // A mark that was split off is judged by the mark that it stands in for.
        Node judged = hasNewMark && lastMark != null ? lastMark : hasNewMark ? Node.of("p") : before;
        if (!sections.breaksBefore()) {
            boolean joins = before.is("p")
                    ? RevisionMarkup.isMarkDeleted(judged) && (judged != before || !goesWhole(before))
                    : before.is("tbl")
                            && Objects.requireNonNull(content.firstBlock()).is("tbl");
            if (joins) {
                addParagraph(start);
            }
            return null;
        } else if (!judged.is("p") || RevisionMarkup.hasPendingMark(judged) || isEmptyListItem(target, before)) {
            return addParagraph(start);
        } else if (target.isTracking() && !hasNewMark) {
            // No revision records a break that is added to a mark, so the mark is replaced by one that has it.
            Node oldMark = splitOffMark(before);
            Node head = Objects.requireNonNull(start.before(oldMark).blockBefore());
            delete(oldMark);
            return head;
        }
        return before;
    }

    /** Tells whether a paragraph leaves no text for the next one when the deletion of its mark is accepted. */
    private boolean goesWhole(Node paragraph) {
        Para para = story.paraOf(paragraph);
        return para != null
                && ShownParagraphs.start(para) == para.start() + para.content().length();
    }

    private Node addParagraph(BlockGap place) {
        Node paragraph = place.put(Node.of("p"));
        Additions.markOf(target, paragraph);
        return paragraph;
    }

    /** Gives a paragraph's content a new mark, and returns the empty paragraph that has the old one. */
    private Node splitOffMark(Node paragraph) {
        Para para = Objects.requireNonNull(story.paraOf(paragraph));
        int end = para.start() + para.content().length();
        Editor.apply(story, Edit.insert(end, new Content().mark(null).keepingNodes(), Edit.Side.PREVIOUS));
        return paragraph;
    }

    private void delete(Node emptyParagraph) {
        Para para = Objects.requireNonNull(story.paraOf(emptyParagraph));
        Editor.apply(story, Edit.delete(para.start(), para.end()));
    }

    private static boolean canTakeBreak(Node block) {
        return block.is("p") && SectionBreaks.of(block) == null && !RevisionMarkup.hasPendingMark(block);
    }
}
