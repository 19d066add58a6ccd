package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.List;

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

    /**
     * Records a run that stands in for the tags of a wrapper, such as a field mark for those of a link. If all that the wrapper holds
     * is inserted, so is the run, in the same author's name, since rejecting would have taken the wrapper along.
     */
    public static void inPlaceOf(Document document, Node wrapper, Node run) {
        List<Node> insertions = wrapper.descendants("r").stream()
                .filter(inner -> inner.ancestor("p") == wrapper.ancestor("p"))
                .map(RevisionMarkup::insertionAround)
                .toList();
        if (!insertions.isEmpty() && insertions.stream().allMatch(each -> each != null && each.isIn(wrapper))) {
            run.addBefore(insertions.get(0).shell().set("id", document.ids().annotation()))
                    .append(run);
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
