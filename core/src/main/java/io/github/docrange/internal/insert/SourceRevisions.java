package io.github.docrange.internal.insert;

import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/** Finds out whether a stretch that is to be copied holds tracked changes, which the copy will not have. */
final class SourceRevisions {
    private static final String[] REVISIONS = RevisionElement.namesAnd();

    private final TextStory story;
    private final int from;
    private final int to;

    /** The author as whose insertion the copy is tracked, if it is. That author's changes are no loss. */
    private final @Nullable Author copier;

    SourceRevisions(Span source, @Nullable Author copier) {
        story = source.story();
        from = source.start();
        to = source.end();
        this.copier = copier;
    }

    /** Tells whether the stretch holds a change in a paragraph that it touches, or in a table or row around that. */
    boolean anyAt(Para para) {
        Node paragraph = para.node();
        if (RevisionMarkup.mayHoldRevision(paragraph) || NoteType.mayHoldReference(paragraph)) {
            boolean whole = from <= para.start() && para.end() <= to;
            for (Atom atom : Atoms.read(para, para).all()) {
                if ((whole || (from < atom.end() && atom.start < to)) && isRevised(atom)) {
                    return true;
                }
            }
        }
        for (Node above = paragraph.up(); above != story.root(); above = above.up()) {
            if (RevisionMarkup.mayHoldRevision(above) && hasRevisedProperties(above) && story.covers(from, to, above)) {
                return true;
            }
        }
        return false;
    }

    private boolean isRevised(Atom atom) {
        if (atom.kind == Inline.Kind.MARK) {
            return holdsRevision(atom.node.child("pPr"));
        }
        for (Node above = atom.node; !above.is("p"); above = above.up()) {
            if (RevisionMarkup.isRevision(above) && counts(above)) {
                return true;
            }
        }
        return holdsRevision(atom.node)
                || holdsRevision(atom.runProperties())
                || (NoteType.isReference(atom.node) && holdsRevision(NoteMark.noteOf(story.document(), atom.node)));
    }

    private boolean hasRevisedProperties(Node block) {
        for (Node child = block.first(); child != null && !child.mayHold("p"); child = child.next()) {
            if (holdsRevision(child)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsRevision(@Nullable Node node) {
        return node != null && node.peek(REVISIONS).stream().anyMatch(this::counts);
    }

    private boolean counts(Node revision) {
        return copier == null || !RevisionMarkup.isBy(revision, copier.name());
    }
}
