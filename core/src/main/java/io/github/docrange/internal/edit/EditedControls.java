package io.github.docrange.internal.edit;

import io.github.docrange.internal.control.Bindings;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps content controls in step with edits to their text. */
public final class EditedControls {
    private final Map<Node, TextStory> bound = new LinkedHashMap<>();

    private EditedControls(Document document) {
        document.beforeSave(() -> Bindings.flush(document));
    }

    /** Gives the data-bound controls whose text has been edited, with their stories. Saving stores their values. */
    public static Map<Node, TextStory> bound(Document document) {
        return document.service(EditedControls.class, EditedControls::new).bound;
    }

    /** Ends the placeholder state of the controls around a change, and remembers those that are bound to data. */
    static void note(TextStory story, PreparedEdit change) {
        if (change.point != null) {
            note(story, change, change.point);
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
            noteIfBound(story, control);
        }
    }

    /** Remembers a control whose text has changed, if it is bound to data. */
    public static void noteIfBound(TextStory story, Node control) {
        Node properties = control.child("sdtPr");
        if (properties != null
                && properties.mayHold("dataBinding")
                && bound(story.document()).put(control, story) == null) {
            story.document().journal().record(() -> bound(story.document()).remove(control));
        }
    }
}
