package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;

/** Reports what the edit path cannot keep. Each report is made before the change, while its place can still be found. */
public final class LossReports {
    private LossReports() {}

    /** Reports that a control around paragraphs or a cell goes, and that its content stays. */
    public static void controlDissolved(Document document, Node control, String with) {
        Span place = placeOf(document, control);
        String name = Objects.requireNonNullElse(
                control.val("sdtPr", "tag"), Objects.requireNonNullElse(control.val("sdtPr", "alias"), ""));
        place.report(
                DiagnosticKind.CONTROL_REMOVED,
                "The content control " + (name.isEmpty() ? "" : "\"" + name + "\" ") + "at " + spell(place)
                        + " went with its " + with + ". What it held stays.");
    }

    /** Reports that another author's tracked change is no longer theirs to accept or reject. {@code what} says why. */
    public static void revisionLost(Document document, Node revision, String what) {
        Span place = placeOf(document, revision);
        place.report(
                DiagnosticKind.REVISION_LOST,
                "A tracked change by " + revision.attr("author", "an unknown author") + " at " + spell(place) + " "
                        + what + ".");
    }

    /** While edits are tracked, reports a change to a control that no revision can hold. {@code what} names the change. */
    public static void notTracked(Node control, String what) {
        if (!(ParagraphJoins.storyRoot(control).watcher() instanceof TextStory story)
                || !story.document().isTracking()) {
            return;
        }
        story.document().afterChange(() -> {
            Span place =
                    control.isIn(story.root()) && story.isAlive() ? placeOf(story.document(), control) : story.start();
            place.report(
                    DiagnosticKind.NOT_TRACKED,
                    "At " + spell(place) + ", " + Controls.nameOf(control) + " " + what
                            + ". Word cannot track that, so rejecting will not undo it.");
        });
    }

    private static String spell(Span place) {
        return place.story().place(place.start(), place.end());
    }

    /** Gives the paragraph that holds a node, or else the first one of the row, cell or control that does. */
    private static Span placeOf(Document document, Node node) {
        Node paragraph = null;
        for (Node above = node; above != null; above = above.parent()) {
            paragraph = paragraph != null ? paragraph : above.is("p") ? above : Blocks.firstParagraph(above);
            if (above.watcher() instanceof TextStory story) {
                return paragraph == null ? story.start() : story.paragraphOrStart(paragraph);
            }
        }
        return document.body().start();
    }
}
