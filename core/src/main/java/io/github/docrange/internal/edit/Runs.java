package io.github.docrange.internal.edit;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Gives stretches of text runs of their own, to format or to wrap. The text does not change. */
public final class Runs {
    private Runs() {}

    /**
     * Shows each run of some spans of one story, after splitting runs at their edges. The visitors may change properties,
     * and must not keep the nodes.
     *
     * @param markVisitor is shown each paragraph whose mark is covered
     */
    public static void each(TextStory story, List<Span> spans, Consumer<Node> runVisitor, Consumer<Node> markVisitor) {
        visit(story, edges(spans), runVisitor, markVisitor, true);
    }

    /** Splits runs at the edges of a span, and gives those in it. They stay the very nodes of the tree. */
    public static List<Node> isolate(Span span) {
        List<Node> runs = new ArrayList<>();
        visit(span.story(), edges(List.of(span)), runs::add, paragraph -> {}, false);
        return runs;
    }

    /**
     * Puts a wrapper around a stretch inside one paragraph, splitting the wrappers that cross its edges. A field that lies
     * wholly in it goes in whole. It is not tracked.
     *
     * @param holder the wrapper itself, or the element in it that takes the content
     */
    public static void enclose(TextStory story, int from, int to, Node wrapper, Node holder) {
        Editor.requireAlive(story);
        Para para = story.paraAt(from);
        if (from >= to || to > para.start() + para.content().length()) {
            throw new DocException("Cannot wrap " + story.place(from, to)
                    + ": it must be text inside one paragraph, without its mark.");
        }
        story.document().atomically(() -> {
            SimpleFields.makeComplexWhereCut(para, from, to);
            PreparedEdit change = new PreparedEdit(story, Edit.delete(from, to));
            Coverage.select(story, Atoms.withWholeWrappers(para, from, to, from, to), change);
            Node start = change.covered.get(0).node.addBefore(Placement.newMarker());
            Node end = change.covered.get(change.covered.size() - 1).node.addAfter(Placement.newMarker());
            PlainControls.moveMarkerOut(start, false);
            PlainControls.moveMarkerOut(end, true);
            Splitting splitting = new Splitting(story);
            while (!canHoldWrapper(start.up()) || !end.isIn(start.up())) {
                splitting.lift(start);
            }
            while (end.parent() != start.parent()) {
                splitting.lift(end);
            }
            for (Node node = start.next(); node != null && node != end; node = start.next()) {
                holder.append(node);
            }
            start.addBefore(wrapper);
            start.remove();
            end.remove();
        });
    }

    /** Shows paragraphs to an edit that leaves their text as it is. Call it inside a transaction. */
    public static void eachParagraph(TextStory story, Collection<Para> paragraphs, Consumer<Node> edit) {
        story.edit(() -> {
            for (Para para : EditProgress.of(story.document(), paragraphs)) {
                sparingMemory(para, () -> edit.accept(para.node()));
            }
            return new Splices();
        });
    }

    /**
     * Runs an edit inside one paragraph. A paragraph that was folded is folded again afterwards, so that a bulk edit
     * does not keep every paragraph in memory as a tree.
     */
    public static void sparingMemory(Para para, Runnable edit) {
        Node node = para.node();
        if (node.isFolded() && !node.mayHold("mc:AlternateContent", "txbxContent", "sdt")) {
            node.rewrite(() -> {
                edit.run();
                para.summarizeNow();
            });
        } else {
            edit.run();
        }
    }

    private static boolean canHoldWrapper(Node node) {
        return node.is("p") || node.is("sdtContent");
    }

    /** Gives the starts and ends, in turn, of the spans in order, with those that overlap made one. */
    private static int[] edges(List<Span> spans) {
        long[] sorted = spans.stream()
                .mapToLong(span -> (long) span.start() << 32 | span.end())
                .sorted()
                .toArray();
        int[] edges = new int[2 * sorted.length];
        int count = 0;
        for (long span : sorted) {
            int from = (int) (span >> 32);
            int to = (int) span;
            if (count > 0 && from <= edges[count - 1]) {
                edges[count - 1] = Math.max(to, edges[count - 1]);
            } else if (from < to) {
                edges[count++] = from;
                edges[count++] = to;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private static void visit(TextStory story, int[] edges, Consumer<Node> runs, Consumer<Node> marks, boolean fold) {
        Editor.requireAlive(story);
        Splitting splitting = new Splitting(story);
        story.document()
                .atomically(() -> story.edit(() -> {
                    Para para = null;
                    EditProgress progress = new EditProgress(story.document(), EditProgress.UNKNOWN);
                    for (int first = 0, done = 0; first < edges.length; done++) {
                        progress.reached(Math.max(done, first / 2));
                        para = para != null && edges[first] < para.end()
                                ? Objects.requireNonNull(para.next())
                                : story.paraAt(edges[first]);
                        int limit = para.end();
                        int end = first;
                        while (end < edges.length && edges[end] < limit) {
                            end += 2;
                        }
                        Para at = para;
                        int[] own = Arrays.copyOfRange(edges, first, end);
                        EditProgress within = new EditProgress(story.document(), own.length / 2);
                        if (edges.length == 2 && done == 0) {
                            para.expectEdit(edges[0], edges[1]);
                        }
                        Runnable work = () -> visit(Atoms.around(at, at, own), own, within, splitting, runs, marks);
                        if (fold) {
                            sparingMemory(para, work);
                        } else {
                            work.run();
                        }
                        first = edges[end - 1] > limit ? end - 2 : end;
                    }
                    return new Splices();
                }));
    }

    private static void visit(
            Atoms paragraphAtoms,
            int[] edges,
            EditProgress progress,
            Splitting splitting,
            Consumer<Node> runs,
            Consumer<Node> marks) {
        List<Atom> atoms = paragraphAtoms.all();
        for (int span = 0; span < edges.length; span += 2) {
            progress.reached(span / 2);
            int from = edges[span];
            int to = edges[span + 1];
            for (int i = paragraphAtoms.visibleAt(from); i < atoms.size() && atoms.get(i).start < to; i++) {
                Atom atom = atoms.get(i);
                if (atom.kind == Kind.MARK && atom.isVisible()) {
                    marks.accept(atom.node);
                } else if (atom.run() != null && atom.kind != Kind.DELETED && atom.kind != Kind.ANCHOR) {
                    while (i + 1 < atoms.size()
                            && atoms.get(i + 1).start < to
                            && atoms.get(i + 1).node == atoms.get(i).node.next()) {
                        i++;
                    }
                    runs.accept(splitting.isolate(atom.node, atoms.get(i).node));
                }
            }
        }
        progress.reached(edges.length / 2);
    }
}
