package io.github.docrange.internal.compare;

import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts pieces of both versions into runs, marks them, and collects the runs of one paragraph after another. */
final class RunWriter {
    /** What all the pieces of one written run share: the run that they come from, their revision, and their old formatting. */
    private record Origin(
            @Nullable Node run,
            @Nullable RevisionElement how,
            @Nullable Node formerRun) {}

    private final StoryComparison story;
    private final Comparison comparison;
    private final StringBuilder text = new StringBuilder();

    /** The paragraph's content so far, or the content of the wrapper in it that is open. */
    private Node holder = Node.of("p");

    private @Nullable Node run;
    private @Nullable Origin origin;
    private boolean recorded;

    /** The two runs that were compared last, and whether their formatting differs. */
    private @Nullable Node comparedOld;

    private @Nullable Node comparedNew;
    private boolean differ;

    RunWriter(StoryComparison story) {
        this.story = story;
        comparison = story.comparison;
    }

    /** Tells whether a change of formatting has been written. */
    boolean hasRecorded() {
        return recorded;
    }

    /**
     * Writes a piece.
     *
     * @param part the part of its text to write, or null for a leaf
     * @param how its revision, or null if it is kept
     * @param before the original's piece, if it is kept
     */
    void write(
            Token.Piece piece,
            @Nullable String part,
            boolean ofOriginal,
            @Nullable RevisionElement how,
            Token.@Nullable Piece before) {
        if (ofOriginal && piece.isAnchor() && !comparison.anchors.awaitsPlace(piece.leaf(), story.original.part())) {
            return;
        }
        Node source = piece.run();
        if (source == null) {
            Node leaf = ofOriginal ? story.copy(piece.leaf()) : piece.leaf().copy();
            add(leaf);
            if (how != null) {
                comparison.mark(leaf, how);
            }
            return;
        }
        if (origin != null && origin.run == source && piece.isAnchor() && AnchorKind.of(piece.leaf()) == null) {
            // A recorded page break goes with the text before it.
            endText();
            Objects.requireNonNull(run).append(piece.leaf().copy());
            return;
        }
        Origin wanted = new Origin(source, how, before == null ? null : formerRun(before.run(), source));
        if (!wanted.equals(origin)) {
            endRun();
            startRun(source, ofOriginal, wanted);
        }
        if (part != null) {
            text.append(part);
        } else {
            endText();
            Objects.requireNonNull(run)
                    .append(ofOriginal ? story.copy(piece.leaf()) : piece.leaf().copy());
        }
    }

    /** Adds something that lies in no run. */
    void add(Node node) {
        endRun();
        holder.append(node);
    }

    /** Adds an empty wrapper, which takes what follows until {@link #close}. */
    void open(Node wrapper) {
        add(wrapper);
        holder = wrapper.is("sdt") ? wrapper.ensure("sdtContent") : wrapper;
    }

    Node close() {
        endRun();
        Node wrapper = holder.is("sdtContent") ? holder.up() : holder;
        holder = wrapper.up();
        return wrapper;
    }

    /** Moves all that has been written into a paragraph, and returns that. */
    Node end(Node paragraph) {
        endRun();
        holder.children().forEach(paragraph::append);
        return paragraph;
    }

    /** Gives the original's run if its formatting differs, and else null. */
    private @Nullable Node formerRun(@Nullable Node old, Node now) {
        if (old != null && (old != comparedOld || now != comparedNew)) {
            comparedOld = old;
            comparedNew = now;
            differ = comparison.formatting.differ(
                    old.child("rPr"), now.child("rPr"), story.original.part(), story.revised.part());
        }
        return differ ? old : null;
    }

    private void startRun(Node source, boolean ofOriginal, Origin wanted) {
        Node started = source.shell();
        Node properties = source.child("rPr");
        if (properties != null) {
            started.append(ofOriginal ? story.copy(properties) : properties.copy());
        }
        if (wanted.formerRun != null) {
            comparison.formatting.record(
                    wanted.formerRun.child("rPr"), started.ensure("rPr"), story.original.part(), story.revised.part());
            recorded = true;
        }
        holder.append(started);
        run = started;
        origin = wanted;
    }

    private void endText() {
        if (run != null && !text.isEmpty()) {
            run.append(Node.of("t").set("xml:space", "preserve").setText(text.toString()));
            text.setLength(0);
        }
    }

    private void endRun() {
        endText();
        if (run != null && origin != null && origin.how != null) {
            comparison.mark(run, origin.how);
        }
        run = null;
        origin = null;
    }
}
