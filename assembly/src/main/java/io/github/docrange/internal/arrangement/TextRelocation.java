package io.github.docrange.internal.arrangement;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.LastParagraphs;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.transfer.Fragment;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Moves a stretch of text to another place in its story, with all that hangs on it. */
public final class TextRelocation {

    private final TextStory story;
    private final Function<String, DocException> refusal;

    /** The text that moves, and the point that it goes to. Both follow the paragraph marks that are added to make room. */
    private final Span source;

    private Span point;

    private TextRelocation(Span source, Span point, Function<String, DocException> refusal) {
        story = source.story();
        this.source = source;
        this.point = point;
        this.refusal = refusal;
    }

    /** Moves a span to the start of another, and gives the span of the moved text. */
    public static Span move(Span source, Span target) {
        TextStory story = source.story();
        Editor.requireAlive(story);
        String what = story.place(source.start(), source.end()) + " to position " + target.start() + " of "
                + target.story().name();
        Function<String, DocException> refusal = why -> new DocException("Cannot move " + what + ": " + why + ".");
        if (target.story() != story) {
            throw refusal.apply("text moves only within its story. Copy it with setFormattedText, and delete it");
        }
        Stretch text = Places.movable(story, Stretch.of(source));
        int from = text.start();
        int to = text.end();
        int end = story.length() > 0 && Places.isLeaving(story.paraAt(story.length()))
                ? story.length() - 1
                : story.length();
        if (from == to) {
            return source;
        }
        boolean isBlocks = story.paraAt(from).start() == from && Marks.endsParagraph(story.charAt(to - 1));
        Node home = homeOf(story, from, to);
        Node lastTable = isBlocks ? tableEndedBy(target, home) : null;
        int at = lastTable != null
                ? story.length()
                : Math.min(end, Math.max(target.start(), Editor.endOfNoteNumber(story)));
        Node table = lastTable != null ? lastTable : isBlocks ? TableFinder.covered(target, story.paraAt(at)) : null;
        boolean staysHome =
                home == story.holderOf(table != null ? table : story.paraAt(at).node());
        int place = !isBlocks
                ? Math.min(at, story.length() - 1)
                : table == null && endsText(story, at) ? story.paraAt(at).end() : at;
        boolean atStart = place == from && (staysHome || (at == from && (table == null || !home.isIn(table))));
        // No range collapses after the last mark of a story or cell, so the place before a mark stands for the one
        // after it.
        boolean atEnd = staysHome && (place == to || (place == to - 1 && Marks.endsParagraph(story.charAt(place))));
        if (atStart || atEnd) {
            return source;
        } else if (from < at && at < to) {
            throw refusal.apply("that lies inside it");
        }
        int border = at >= story.length() - 1 && !LastSection.isBorder(story, place) ? story.length() : place;
        if (LastSection.changesPlace(story, text, border)) {
            int point = border == story.length() ? border : at;
            return LastSection.whileClosed(
                    story,
                    refusal,
                    () -> new TextRelocation(story.span(from, to), story.span(point, point), refusal).move(table));
        }
        return story.document()
                .atomic(() -> new TextRelocation(story.span(from, to), story.span(at, at), refusal).move(table));
    }

    /**
     * Some programs end a body with a table, so that the point at its end lies in the last cell. Gives that table if the target is
     * this point, and the text comes from outside the table.
     */
    private static @Nullable Node tableEndedBy(Span target, Node home) {
        TextStory story = target.story();
        if (story.kind() != StoryKind.BODY || target.start() < Math.max(target.end(), story.length() - 1)) {
            return null;
        }
        Node table = TableFinder.covered(story.span(0, story.length()), story.paraAt(story.length()));
        return table == null || home.isIn(table) ? null : table;
    }

    /** Tells whether a position is the end of the story, or lies between the text of a paragraph and its mark. */
    private static boolean endsText(TextStory story, int position) {
        Para para = story.paraAt(position);
        return position == story.length()
                || (position == para.end() - 1 && para.mark() != 0 && ShownParagraphs.start(para) < position);
    }

    /** Gives the cell or story that the last block of some text stands in. */
    private static Node homeOf(TextStory story, int from, int to) {
        Node last = story.paraAt(to - 1).node();
        return story.holderOf(Objects.requireNonNullElse(
                TableFinder.covered(story, new Stretch(from, to), last, table -> true), last));
    }

    private Span move(@Nullable Node targetTable) {
        Excerpt excerpt = Excerpt.of(story, Stretch.of(source), refusal, control -> false);
        Fragment content = excerpt.copy();
        boolean isBlocks = !content.endsInline() && excerpt.cutParagraph() == null;
        Node place = isBlocks ? placeBetweenBlocks(excerpt, targetTable) : placeInParagraph(content);
        content.makeRoomAt(story, place, refusal);
        if (RepeatingSections.sectionOf(excerpt.start()) != null
                && place.parent() != excerpt.start().parent()) {
            throw refusal.apply("an item of a repeating section can go only between the other items of that section");
        }
        Node holder = story.holderOf(place);
        if (holder != story.root()
                && !BodySection.breaksIn(story, source.start(), source.end()).isEmpty()) {
            throw refusal.apply("it holds a section break, which cannot stand in a table");
        }
        Move move = new Move(excerpt, place);
        int from = source.start();
        int to = source.end();
        int at = point.end();
        SectionHeaders.keep(story, from, to, at, refusal);

        // Everything is asked of the text before the first paragraph is added to it.
        boolean fillBefore = content.hasTableAt(false) && isTableAt(at - 1, holder);
        boolean fillAfter = isBlocks
                && ((content.hasTableAt(true) && isTableAt(at, holder))
                        || (Blocks.paragraphAfter(place, holder) == null
                                && (content.hasTableAt(true)
                                        || story.paraAt(to - 1).endsSection())));
        boolean endsHolder =
                !content.endsInline() && Blocks.paragraphAfter(excerpt.end(), story.holderOf(excerpt.end())) == null;
        boolean fillSource = !content.endsInline() && needsFiller(excerpt, endsHolder);
        int left = fillSource || (endsHolder && move.isTracked()) ? 1 : 0;
        int arriving = to - from + (fillBefore ? 1 : 0) + (fillAfter ? 1 : 0);

        Splices splices = new Splices();
        int start = at <= from ? splices.add(at, at, arriving) : 0;
        splices.add(from, to, left);
        start = (at <= from ? start : splices.add(at, at, arriving)) + (fillBefore ? 1 : 0);
        splices.carry(from, to, start);
        story.edit(() -> {
            move.fillerBefore = fillBefore ? filler(Excerpt.blockOf(place).addBefore(Node.of("p"))) : null;
            move.fillerAfter = fillAfter ? filler(place.addAfter(Node.of("p"))) : null;
            Node cut = excerpt.cutParagraph();
            move.fillerAtSource = fillSource
                    ? filler(excerpt.end()
                            .addAfter(cut == null ? Node.of("p") : Node.of("p", PropertyCopies.of(cut, "pPr"))))
                    : null;
            move.carry();
            move.close();
            return splices;
        });
        int end = Math.min(story.length(), start + to - from);
        return story.span(Math.min(start, end), end);
    }

    /** Whole paragraphs stay whole: they go before or after the paragraph at the point, or between its halves. */
    private Node placeBetweenBlocks(Excerpt excerpt, @Nullable Node targetTable) {
        int at = point.end();
        Para para = story.paraAt(at);
        if (targetTable != null) {
            return Places.beside(targetTable, at == story.length(), excerpt.start());
        } else if (endsText(story, at) && !Places.isLeaving(para)) {
            point = story.span(para.end(), para.end());
            return Places.beside(para.node(), true, excerpt.start());
        }
        splitAtPoint();
        return Places.beside(story.paraAt(point.end()).node(), false, excerpt.start());
    }

    private Node placeInParagraph(Fragment content) {
        int at = Math.min(point.end(), story.length() - 1);
        point = story.span(at, at);
        if (content.startsWithBlock()) {
            splitAtPoint();
        }
        return Places.inParagraph(story, point.end());
    }

    /** Makes a paragraph start at the point. One that starts by ending a field is split after that, so that nothing goes into the field. */
    private void splitAtPoint() {
        int at = point.end();
        Para para = story.paraAt(at);
        Atoms atoms = para.startsInField() ? Atoms.read(para, para) : null;
        if (ShownParagraphs.start(para) < at || (atoms != null && !atoms.get(atoms.visibleAt(at)).inField)) {
            Editor.apply(story, Edit.insert(at, new Content().mark(null), Edit.Side.NEXT));
            if (story.charAt(at) != Marks.PARAGRAPH) {
                throw refusal.apply("that lies in a control which holds only plain text");
            }
            point = story.span(at + 1, at + 1);
        }
    }

    /**
     * Tells whether a new paragraph must stand where whole ones leave: to keep two tables apart, to end a cell, a story or a last
     * section, or to hold text that can join no other paragraph.
     */
    private boolean needsFiller(Excerpt excerpt, boolean endsHolder) {
        Node holder = story.holderOf(excerpt.end());
        int from = source.start();
        boolean leavesText = ShownParagraphs.start(story.paraAt(from)) < from;
        if (endsHolder) {
            Node before = LastParagraphs.before(story, Excerpt.blockOf(excerpt.start()));
            Para last = before == null ? null : story.paraOf(before);
            return leavesText || last == null || last.mark() == 0;
        }
        Node next = Objects.requireNonNull(Blocks.paragraphAfter(excerpt.end(), holder));
        return (leavesText && next.parent() != excerpt.end().parent())
                || (isTableAt(source.end(), holder) && (leavesText || isTableAt(from - 1, holder)));
    }

    /** Tells whether the character at a position lies in a table that stands in a cell or story. */
    private boolean isTableAt(int position, Node holder) {
        Node paragraph = position < 0 || position >= story.length()
                ? null
                : story.paraAt(position).node();
        return paragraph != null && paragraph.isIn(holder) && story.holderOf(paragraph) != holder;
    }

    private Node filler(Node paragraph) {
        Additions.markOf(story.document(), paragraph);
        return paragraph;
    }
}
