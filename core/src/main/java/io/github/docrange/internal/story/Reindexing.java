package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hears of the changes to a story's XML, and later brings its index of paragraphs up to date. */
final class Reindexing {
    private static final long SECTIONS = Node.bitsFor("sectPr");

    private final TextStory story;
    private final ParaIndex index;
    private final List<Para> dirty = new ArrayList<>();
    private final List<Para> removed = new ArrayList<>();
    private final List<Node> added = new ArrayList<>();
    private final List<ParaListener> listeners = new ArrayList<>(0);
    private int firstChanged;

    /** Grows with each change that may have touched a section's properties. */
    long sectionVersion;

    Reindexing(TextStory story, ParaIndex index) {
        this.story = story;
        this.index = index;
        added.add(story.root());
    }

    void listen(ParaListener listener) {
        listeners.add(listener);
    }

    void touch(@Nullable Para para) {
        if (para != null && !para.dirty) {
            para.dirty = true;
            dirty.add(para);
        }
    }

    /** Notes a change outside any paragraph. */
    void changing(Node target, @Nullable Node gained, @Nullable Node lost) {
        if (gained != null && gained.mayHold("p")) {
            added.add(gained);
        }
        if (lost != null) {
            Blocks.eachParagraph(lost, node -> removed.add(Para.of(node)));
        }
        Node child = gained != null ? gained : lost;
        if ((child != null && child.mayHold(SECTIONS)) || target.is("sectPr") || target.ancestor("sectPr") != null) {
            sectionVersion++;
        }
        Node row = target.is("trPr") ? target.parent() : child != null && child.is("trPr") ? target : null;
        if (row != null) {
            Blocks.eachParagraph(row, node -> touch(Para.of(node)));
        }
        Node cell = !listeners.isEmpty() && isAboutMerging(child != null ? child : target) ? cellOf(target) : null;
        if (cell != null) {
            Blocks.eachParagraph(cell, node -> touch(Para.of(node)));
        }
    }

    private static boolean isAboutMerging(Node node) {
        return node.is("vMerge") || (node.is("tcPr") && node.child("vMerge") != null);
    }

    private static @Nullable Node cellOf(Node node) {
        return node.is("tc") ? node : Blocks.enclosing(node, "tc");
    }

    /**
     * Updates the index. It gives the old text of each paragraph that may have changed and that has a {@link
     * ParaVersion}, since only those can hold positions.
     */
    Map<Para, ParaText> run(boolean findFirst) {
        firstChanged = Integer.MAX_VALUE;
        Map<Para, ParaText> oldTexts = new LinkedHashMap<>();
        boolean fieldsChanged = false;
        for (Para para : removed) {
            if (para.indexed && para.story == story) {
                remember(para, oldTexts);
                touch(para.previous);
                firstChanged = para.previous == null ? 0 : firstChanged;
                fieldsChanged |= !para.unpairedMarks.isEmpty();
                index.remove(para);
                listeners.forEach(listener -> listener.removed(para));
            }
        }
        removed.clear();
        for (Node node : added) {
            insert(node, oldTexts);
        }
        added.clear();
        List<Para> newlyMarked = new ArrayList<>(0);
        List<Para> unmarked = new ArrayList<>(0);
        for (Para para : dirty) {
            if (para.indexed) {
                para.deleted = RevisionMarkup.isDeletedInStory(para.node());
                List<Inline.Kind> unpairedMarks = para.deleted ? List.of() : unpairedMarks(para);
                if (unpairedMarks.isEmpty() && !para.unpairedMarks.isEmpty()) {
                    unmarked.add(para);
                } else if (!unpairedMarks.equals(para.unpairedMarks)) {
                    fieldsChanged |= !para.unpairedMarks.isEmpty();
                    newlyMarked.add(para);
                    para.unpairedMarks = unpairedMarks;
                }
            }
        }
        List<Para> changed = inOrder(unmarked.isEmpty() ? newlyMarked : unmarked);
        boolean local = !fieldsChanged
                && (unmarked.isEmpty() || newlyMarked.isEmpty())
                && OpenFields.pairAmongThemselves(changed);
        unmarked.forEach(para -> para.unpairedMarks = List.of());
        if (local) {
            OpenFields.assignAmong(changed, this::touch);
        } else {
            OpenFields.assign(index.first, this::touch);
        }
        for (Para para : dirty) {
            para.dirty = false;
            sectionVersion += para.node().mayHold(SECTIONS) ? 1 : 0;
            if (para.indexed) {
                remember(para, oldTexts);
                read(para);
                listeners.forEach(listener -> listener.changed(para));
            }
        }
        for (Para para : findFirst ? dirty : List.<Para>of()) {
            firstChanged = para.indexed ? Math.min(firstChanged, para.start()) : firstChanged;
        }
        dirty.clear();
        return oldTexts;
    }

    /** Sorts indexed paragraphs by walking outwards from one of them, since new ones have no positions yet. */
    private static List<Para> inOrder(List<Para> paragraphs) {
        if (paragraphs.size() < 2) {
            return paragraphs;
        }
        Set<Para> left = new HashSet<>(paragraphs);
        Deque<Para> sorted = new ArrayDeque<>();
        Para back = paragraphs.get(0);
        Para forth = back.next;
        while (!left.isEmpty() && (back != null || forth != null)) {
            if (back != null) {
                if (left.remove(back)) {
                    sorted.addFirst(back);
                }
                back = back.previous;
            }
            if (forth != null) {
                if (left.remove(forth)) {
                    sorted.addLast(forth);
                }
                forth = forth.next;
            }
        }
        return List.copyOf(sorted);
    }

    /** Tells whether a paragraph that showed nothing has been changed or removed since the last run. */
    boolean hasChangedEmptyParagraph() {
        return hasEmpty(dirty) || hasEmpty(removed);
    }

    private static boolean hasEmpty(List<Para> paragraphs) {
        for (Para para : paragraphs) {
            if (para.indexed && para.length == 0) {
                return true;
            }
        }
        return false;
    }

    /** Gives the start of the first paragraph that the last {@link #run} dealt with, if it was told to find that. */
    int firstChanged() {
        return firstChanged;
    }

    private static void remember(Para para, Map<Para, ParaText> oldTexts) {
        if (para.version != null) {
            oldTexts.putIfAbsent(para, para.text());
        }
    }

    private void insert(Node node, Map<Para, ParaText> oldTexts) {
        for (Node above = node; above != story.root(); above = above.parent()) {
            if (above == null
                    || above.is("txbxContent")
                    || Alternates.isSpare(above)
                    || (above != node && above.is("p"))) {
                return;
            }
        }
        Blocks.eachParagraph(node, paragraph -> {
            // Unindexed paragraphs before this one are taken along, so that none is walked over twice.
            Deque<Para> waiting = new ArrayDeque<>();
            Node before = paragraph;
            for (; before != null && !isHere(Para.of(before)); before = Blocks.paragraphBefore(before, story.root())) {
                waiting.push(Para.of(before));
            }
            Para previous = before == null ? null : Para.of(before);
            for (Para para : waiting) {
                adopt(previous, para, oldTexts);
                previous = para;
            }
        });
    }

    private boolean isHere(Para para) {
        return para.indexed && para.story == story;
    }

    private void adopt(@Nullable Para previous, Para para, Map<Para, ParaText> oldTexts) {
        if (para.story != null && para.story != story) {
            para.story.update();
            para.version = null;
        }
        remember(para, oldTexts);
        para.story = story;
        para.unpairedMarks = List.of();
        para.before = previous == null ? OpenFields.NONE : previous.after;
        para.after = para.before;
        index.insertAfter(previous, para);
        touch(para);
        touch(previous);
    }

    private static List<Inline.Kind> unpairedMarks(Para para) {
        Segments segments = para.segments();
        return segments != null ? segments.unpairedMarks : para.summary().unpairedFieldChars();
    }

    private static void read(Para para) {
        Segments segments = para.segments();
        if (segments != null) {
            show(para, segments.text(), segments.markDeleted, segments.hasSectionBreak);
        } else {
            ParaSummary summary = para.summary();
            show(para, para.deleted ? "" : summary.text(para.before), summary.markDeleted, summary.hasSectionBreak);
        }
    }

    private static void show(Para para, CharSequence content, boolean markDeleted, boolean hasSectionBreak) {
        Node cell = Blocks.enclosing(para.node(), "tc");
        para.content = content;
        if (para.deleted || para.after.inCode()) {
            ParaIndex.setMark(para, (char) 0);
        } else if (cell != null && (para.next == null || !para.next.node().isIn(cell))) {
            ParaIndex.setMark(para, Marks.CELL);
        } else {
            ParaIndex.setMark(para, markDeleted && para.next != null ? 0 : Marks.PARAGRAPH);
        }
        ParaIndex.resize(para, para.content.length() + (para.mark == 0 ? 0 : 1));
        ParaIndex.setEndsSection(para, para.mark != 0 && hasSectionBreak);
    }
}
