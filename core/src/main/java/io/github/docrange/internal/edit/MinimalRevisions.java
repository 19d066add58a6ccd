package io.github.docrange.internal.edit;

import io.github.docrange.internal.diff.Diff;
import io.github.docrange.internal.diff.Difference;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.Marking;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breaks each tracked replacement of plain text into the changes that its author's {@link Marking} asks for. */
final class MinimalRevisions {
    private static final long ENCLOSING = Node.bitsFor("hyperlink", "fldSimple", "fldChar", "sdt");

    /**
     * One replacement, divided into the edits of only what differs. {@code end} is the end of the old text, not
     * counting a final paragraph mark that stays.
     */
    static final class Narrowed {
        final List<PreparedEdit> parts = new ArrayList<>(1);
        int end;
        int length;
        int newStart;
    }

    /** What differs between two texts, and the new content of each stretch. */
    private record Compared(String old, String now, List<Difference> stretches, List<Content> contents) {
        boolean holdsMark(Difference stretch) {
            return old.substring(stretch.oldStart(), stretch.oldEnd()).indexOf(Marks.PARAGRAPH) >= 0
                    || now.substring(stretch.newStart(), stretch.newEnd()).indexOf(Marks.PARAGRAPH) >= 0;
        }
    }

    private final TextStory story;
    private final Marking marking;
    private final AtomsReader reader = AtomsReader.ofCopies();
    private Compared lastCompared = new Compared("", "", List.of(), List.of());

    MinimalRevisions(TextStory story) {
        this.story = story;
        Author author = story.document().author();
        marking = author == null ? Marking.WHOLE : author.marking();
    }

    /** Takes edits in document order, and gives the smaller edits that are to be applied in their place. */
    List<PreparedEdit> narrow(List<PreparedEdit> changes) {
        if (marking == Marking.WHOLE) {
            return changes;
        }
        List<PreparedEdit> all = new ArrayList<>(changes.size());
        for (PreparedEdit change : changes) {
            Narrowed whole = narrow(change);
            if (whole == null) {
                all.add(change);
            } else {
                change.narrowed = whole;
                all.addAll(whole.parts);
            }
        }
        return all;
    }

    /**
     * Adds the splices of one edit. An insertion at either edge of the old text is stated as a replacement of the
     * neighbouring character, so that a range over all the old text grows to hold it.
     */
    void declare(PreparedEdit change, Splices splices) {
        Narrowed whole = change.narrowed;
        if (whole == null) {
            change.declare(splices);
            return;
        }
        whole.newStart = splices.add(change.from, change.from, 0);
        int from = change.from;
        int to = from;
        int growth = 0;
        for (PreparedEdit part : whole.parts) {
            int start = Math.min(part.from, whole.end - 1);
            if (start >= to) {
                splices.add(from, to, to - from + growth);
                from = start;
                growth = 0;
            }
            to = Math.max(part.to, change.from + 1);
            growth += part.inserted - (part.to - part.from);
        }
        splices.add(from, to, to - from + growth);
    }

    Stretch result(PreparedEdit change) {
        Narrowed whole = change.narrowed;
        return whole == null
                ? change.result()
                : new Stretch(whole.newStart, whole.newStart + whole.length + change.tail);
    }

    private @Nullable Narrowed narrow(PreparedEdit change) {
        int end = Math.min(change.to, story.length() - 1);
        String text = change.from < end && change.edit.moved().isEmpty()
                ? change.edit.content().asPlainText()
                : null;
        if (text == null || text.length() == change.tail) {
            return null;
        }
        String old = story.text(change.from, end);
        String now = text.substring(0, text.length() - change.tail);
        Compared compared = compare(old, now);
        List<Difference> stretches = compared.stretches();
        boolean all =
                stretches.size() == 1 && stretches.get(0).equals(new Difference(0, old.length(), 0, now.length()));
        if (all
                || changesSectionBreak(change, compared)
                || meetsTable(old, change.from, end)
                || isPlaceholder(change.from)
                || reachesOutOfBoundControl(change.from, Math.min(change.to, story.length()), stretches)) {
            return null;
        }
        Narrowed whole = new Narrowed();
        whole.end = end;
        whole.length = now.length();
        for (int i = 0; i < stretches.size(); i++) {
            Difference stretch = stretches.get(i);
            Edit.Side side = Edit.Side.PREVIOUS;
            if (stretch.oldEnd() == 0) {
                side = Edit.Side.INSIDE_NEXT;
            } else if (stretch.oldStart() == old.length()
                    && surroundings(change.from) == surroundings(end - 1)
                    && old.charAt(old.length() - 1) != Marks.PARAGRAPH) {
                side = Edit.Side.INSIDE_PREVIOUS;
            }
            Content content = compared.contents().get(i);
            Edit part = new Edit(
                    change.from + stretch.oldStart(), change.from + stretch.oldEnd(), content, side, List.of());
            whole.parts.add(new PreparedEdit(story, part));
        }
        return whole;
    }

    /** Compares two texts. The last result is kept, because most batches replace the same text again and again. */
    private Compared compare(String old, String now) {
        if (!old.equals(lastCompared.old()) || !now.equals(lastCompared.now())) {
            List<Difference> stretches = Diff.readable(old, now, marking);
            List<Content> contents = stretches.stream()
                    .map(stretch -> Content.of(now.substring(stretch.newStart(), stretch.newEnd())))
                    .toList();
            lastCompared = new Compared(old, now, stretches, contents);
        }
        return lastCompared;
    }

    /**
     * Tells whether a replacement changes paragraph marks near a section break. It is then not divided, because which
     * mark takes the break depends on the whole edit.
     */
    private static boolean changesSectionBreak(PreparedEdit change, Compared compared) {
        return change.breaks != null
                && (change.breaks.isRemoving() || compared.stretches().stream().anyMatch(compared::holdsMark));
    }

    /**
     * Tells whether a replacement crosses the edge of a cell. It is then not divided, because which paragraph marks
     * must stay beside a table depends on the whole edit.
     */
    private boolean meetsTable(String old, int from, int to) {
        return old.indexOf(Marks.CELL) >= 0
                || (old.indexOf(Marks.PARAGRAPH) >= 0
                        && Blocks.enclosing(story.paraAt(from).node(), "tc")
                                != Blocks.enclosing(story.paraAt(to).node(), "tc"));
    }

    private boolean isPlaceholder(int position) {
        Node paragraph = story.paraAt(position).node();
        return Controls.liesInPlaceholder(paragraph)
                || (paragraph.mayHold("sdt") && Controls.liesInPlaceholder(reader.at(story, position).node));
    }

    /** Gives the link or control around a character, the story's root for a field's result, or null for plain text. */
    private @Nullable Node surroundings(int position) {
        if (!story.paraAt(position).node().mayHold(ENCLOSING)) {
            return null;
        }
        Atom atom = reader.at(story, position);
        for (Node above = atom.node; !above.is("p"); above = above.up()) {
            if (Wrappers.isVisible(above)) {
                return above;
            }
        }
        return atom.inField ? story.root() : null;
    }

    /**
     * Tells whether a replacement reaches out of a bound control, and either covers only a part of it or differs in it. It is then
     * not divided, because the control would get another value than the whole edit gives it, and pass that on to its data.
     */
    private boolean reachesOutOfBoundControl(int from, int to, List<Difference> stretches) {
        if (stretches.isEmpty() || !story.root().mayHold("dataBinding")) {
            return false;
        }
        Node first = boundControlAt(from);
        Node last = boundControlAt(to - 1);
        if (first != null && first == last) {
            return false;
        }
        if ((first != null && from > 0 && boundControlAt(from - 1) == first)
                || (last != null && to < story.length() && boundControlAt(to) == last)) {
            return true;
        }
        for (Difference stretch : stretches) {
            int start = from + stretch.oldStart();
            int end = from + stretch.oldEnd();
            Node control = boundControlAt(start);
            boolean differs = start < end
                    ? control != null || boundControlAt(end - 1) != null
                    : control != null && (start == from || boundControlAt(start - 1) == control);
            if (differs) {
                return true;
            }
        }
        return false;
    }

    /** Gives the bound control that holds a character, or null. */
    private @Nullable Node boundControlAt(int position) {
        Node paragraph = story.paraAt(position).node();
        Node control =
                Blocks.enclosing(paragraph.mayHold("dataBinding") ? reader.at(story, position).node : paragraph, "sdt");
        return control != null && control.at("sdtPr", "dataBinding") != null ? control : null;
    }
}
