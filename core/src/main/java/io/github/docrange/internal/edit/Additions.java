package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;

/**
 * Records elements that a feature has put into a story directly, without the {@link Editor}. While edits are tracked,
 * they are marked as insertions of the present author. Otherwise these calls do nothing.
 */
public final class Additions {
    private Additions() {}

    /** Records a run, wrapper, paragraph, row or table, with all that is in it. */
    public static void of(Document document, Node added) {
        Tracker tracker = Tracker.of(document);
        if (tracker != null && !tracker.isOwnInsertion(added)) {
            tracker.markInserted(added);
        }
    }

    /** Records a paragraph's mark, apart from its content. */
    public static void markOf(Document document, Node paragraph) {
        Tracker tracker = Tracker.of(document);
        if (tracker != null) {
            tracker.markParagraph(paragraph, "ins");
        }
    }

    /** Records a content control, apart from its content. */
    public static void tagsOf(Document document, Node control) {
        Tracker tracker = Tracker.of(document);
        if (tracker != null) {
            tracker.markControl(control, "ins");
        }
    }
}
