package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;

/** Keeps content controls in step with edits to their text. */
final class EditedControls {

    private EditedControls() {}

    /** Ends the placeholder state of the controls around a change, and tells the participants of them. */
    static void note(TextStory story, PreparedEdit change) {
        if (change.marker != null) {
            note(story, change, change.marker);
        }
        if (!change.covered.isEmpty()) {
            note(story, change, change.covered.get(0).node);
            note(story, change, change.covered.get(change.covered.size() - 1).node);
        }
    }

    private static void note(TextStory story, PreparedEdit change, Node node) {
        for (Node control = Blocks.enclosing(node, "sdt");
                control != null;
                control = Blocks.enclosing(control, "sdt")) {
            Node properties = control.child("sdtPr");
            if (properties != null && properties.child("showingPlcHdr") != null) {
                properties.drop("showingPlcHdr");
                change.runProperties = properties.child("rPr");
                change.inOwnRun = false;
            }
            Participants.of(story.document()).controlEdited(story, control);
        }
    }
}
