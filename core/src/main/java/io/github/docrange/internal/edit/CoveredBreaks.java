package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of the section breaks that one edit covers, in the same way whether or not it is tracked.
 *
 * <p>Each break is paired with a paragraph mark of the new content: by position if as many marks come as go, and otherwise
 * from the last backwards. Where the paired marks end the content, they are not inserted and the old marks stay with their
 * breaks, so that tracking has no change of section to record. Any other paired break passes to its new mark. A break
 * without a partner is lost, and is reported.
 */
final class CoveredBreaks {
    /** Whether the edit was asked to remove its breaks. */
    private final boolean removing;
    /** For the index of a mark among the new pieces, the paragraph whose break it takes. */
    private final Map<Integer, Node> partners = new HashMap<>();
    /** For a paragraph with a break, the new paragraph that takes the break. */
    private final Map<Node, Node> receivers = new HashMap<>();
    /** The paragraphs that keep their marks and breaks. */
    private final Set<Node> staying = new HashSet<>();

    private final List<Content.Piece> pieces;
    private int tail;

    private CoveredBreaks(Edit edit, int tail) {
        removing = edit.removesSectionBreaks();
        pieces = new ArrayList<>(edit.content().pieces());
        this.tail = tail;
    }

    /**
     * Plans for an edit, or gives null if no break is at stake.
     *
     * @param tail 1 if the old and the new text both end with a paragraph mark, else 0
     */
    static @Nullable CoveredBreaks of(TextStory story, Edit edit, int tail) {
        int end = edit.removesSectionBreaks() ? edit.to() : edit.to() - tail;
        if (BodySection.breaksIn(story, edit.from(), end).isEmpty()) {
            return null;
        }
        List<Para> marks = new ArrayList<>();
        for (Para para = story.paraAt(edit.from()); para != null && para.end() <= edit.to(); para = para.next()) {
            if (para.mark() != 0) {
                marks.add(para);
            }
        }
        CoveredBreaks breaks = new CoveredBreaks(edit, tail);
        if (breaks.removing) {
            breaks.planRemoval(story, edit, marks.get(marks.size() - 1));
        } else {
            breaks.pair(marks, marksForBreaks(story, edit));
            breaks.leaveFinalMarks(marks.get(marks.size() - 1));
        }
        return breaks;
    }

    /** Lists the indexes of the new marks that can take a break. One that stands for the story's last mark cannot gain one. */
    static List<Integer> marksForBreaks(TextStory story, Edit edit) {
        List<Content.Piece> pieces = edit.content().pieces();
        List<Integer> indexes = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i) instanceof Content.Mark mark) {
                Node own = mark.properties();
                boolean endsStory = i == pieces.size() - 1 && own == null && edit.to() == story.length();
                if (endsStory ? story.paraAt(edit.to()).endsSection() : own == null || own.child("sectPr") == null) {
                    indexes.add(i);
                }
            }
        }
        return indexes;
    }

    /** Gives the pieces to insert, without the marks for which old ones stay. */
    List<Content.Piece> pieces() {
        return pieces;
    }

    /** Gives 1 if the last covered mark is left out of the edit, as {@link PreparedEdit#tail} describes, else 0. */
    int tail() {
        return tail;
    }

    boolean isRemoving() {
        return removing;
    }

    /** Tells whether a covered paragraph keeps its mark and its break. */
    boolean stays(Node paragraph) {
        return staying.contains(paragraph);
    }

    int stayingCount() {
        return staying.size();
    }

    /** Hears of the paragraph that was made for the mark at an index of the pieces. */
    void markInserted(int index, Node paragraph) {
        Node partner = partners.get(index);
        if (partner != null && Blocks.enclosing(paragraph, "tc") == null) {
            receivers.put(partner, paragraph);
        }
    }

    /**
     * Deals with the break of a paragraph whose mark is about to go.
     *
     * @param tracked whether the mark is only marked as deleted, and so must keep its break for a rejection
     */
    void release(TextStory story, Node paragraph, boolean tracked) {
        Node section = SectionBreaks.of(paragraph);
        Node receiver = receivers.get(paragraph);
        if (section != null && receiver != null) {
            Node passed = receiver.ensure("pPr").add(tracked ? section.copy() : section);
            if (tracked) {
                FreshIds.give(story.document(), passed);
            }
            return;
        }
        if (!removing) {
            SectionBreaks.reportLoss(story, paragraph);
        }
        if (!tracked) {
            SectionBreaks.remove(story, paragraph);
        }
    }

    private void pair(List<Para> marks, List<Integer> newMarks) {
        boolean byPosition = newMarks.size() == marks.size();
        int free = newMarks.size();
        for (int i = marks.size() - 1; i >= 0 && free > 0; i--) {
            if (marks.get(i).endsSection()) {
                partners.put(newMarks.get(byPosition ? i : --free), marks.get(i).node());
            }
        }
    }

    private void leaveFinalMarks(Para lastCovered) {
        Node lastPartner = partners.get(pieces.size() - 1);
        if (tail > 0 && (lastPartner == null || lastPartner == lastCovered.node())) {
            pieces.remove(pieces.size() - 1);
        } else {
            tail = 0;
        }
        for (int i = pieces.size() - 1;
                partners.containsKey(i) && pieces.get(i) instanceof Content.Mark mark && mark.properties() == null;
                i--) {
            staying.add(partners.remove(i));
            pieces.remove(i);
        }
    }

    /** A mark between text and a table cannot go. A plain one is put in its place, so that its break can. */
    private void planRemoval(TextStory story, Edit edit, Para lastCovered) {
        if (!lastCovered.endsSection()) {
            pieces.subList(pieces.size() - tail, pieces.size()).clear();
            return;
        }
        tail = 0;
        Para first = story.paraAt(edit.from());
        boolean beforeTable = lastCovered.end() == edit.to()
                && edit.to() < story.length()
                && Blocks.enclosing(story.paraAt(edit.to()).node(), "tc") != null;
        boolean needsMark = pieces.isEmpty()
                ? ShownParagraphs.start(first) < edit.from() || ParagraphJoins.followsTable(first.node())
                : !(pieces.get(pieces.size() - 1) instanceof Content.Mark);
        if (beforeTable && needsMark) {
            pieces.add(new Content.Mark(null));
        }
    }
}
