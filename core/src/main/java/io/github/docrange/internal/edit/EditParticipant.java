package io.github.docrange.internal.edit;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.List;

/**
 * A feature that keeps something outside the text which must follow edits to it, as notes follow their marks. The edit
 * path knows features only through this. Each document has its own participants, and all calls come inside the change
 * that causes them, so what they do is rolled back with it.
 */
public interface EditParticipant {
    /** Fits an element that belongs to copied content, such as a note, from its own part into another. */
    @FunctionalInterface
    interface Fitter {
        void fit(Node copy, Part from, Part to);

        /** Tells whether a note is to be given to {@link #fit} with its anchors, which that then makes its own. */
        default boolean takesAnchors() {
            return false;
        }
    }

    /** Is shown each node of new content before the {@link Editor} puts it into a story, and may refuse it by throwing. */
    default void inserting(TextStory story, Node content) {}

    /** Hears that a paragraph, row or table which was in the document is about to be put somewhere else. It must change no node. */
    default void blockMoving(Node block) {}

    /** Hears that a leaf, a tracked change or a block is about to be removed for good. It must change no node. */
    default void removing(TextStory story, Node node) {}

    /**
     * Hears that some paragraphs have lost all the content that they are to lose, and have been given nothing new yet. It must
     * change no node.
     */
    default void contentRemoved(TextStory story) {}

    /** Hears that a paragraph is about to lose its mark, and to hand what it still holds to the next. It must change no node. */
    default void joining(TextStory story, Node paragraph, Node next) {}

    /** Hears that a {@link Removal} has ended, with the joins that belong to it. */
    default void removalFinished() {}

    /** Hears that the text of a content control is being edited. */
    default void controlEdited(TextStory story, Node control) {}

    /** Hears that an edit is about to end the state in which a control shows its placeholder. It must change no node. */
    default void placeholderEnding(TextStory story, Node control) {}

    /**
     * Hears of the references to notes and comments that have gone for good. What it removes in turn must go through
     * {@code removal}, which then reports the references in that.
     */
    default void referencesRemoved(List<Node> references, Removal removal) {}

    /** Gives a copy, which is in no tree yet and is bound for this participant's document, its own of what it refers to. */
    default void copied(Node copy, Document source, Fitter fitter) {}

    /** Gives this feature's steps in the import of a whole document into this participant's. {@link #copied} is not called then. */
    default List<DocumentImport.Step> importing(DocumentImport whole) {
        return List.of();
    }

    /** Hears of a copy that will live on beside its original, and so must share nothing with it that an edit can change. */
    default void duplicated(Node copy) {}

    /**
     * Hears that a comment is about to lose text, perhaps all of it.
     *
     * @param own true for the comment's own text, and false for the text that it is on
     */
    default void commentLosingText(String id, boolean own) {}

    /** Does now the work that waits for a save, if that work can lose something. */
    default void finishPendingWork() {}
}
