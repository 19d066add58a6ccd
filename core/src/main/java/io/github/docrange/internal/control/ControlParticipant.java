package io.github.docrange.internal.control;

import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;

/** Keeps the data behind bound controls in step with edits, and unbinds controls that come from another document. */
public final class ControlParticipant implements EditParticipant {
    private final Document document;

    public ControlParticipant(Document document) {
        this.document = document;
    }

    @Override
    public void controlEdited(TextStory story, Node control) {
        Bindings.noteEdit(story, control);
    }

    /** The data and the placeholder text of a control stay in its own document. */
    @Override
    public void copied(Node copy, Document source, Fitter fitter) {
        for (Node control : source == document ? List.<Node>of() : NodeSearch.selfAndBelow(copy, "sdt")) {
            Node properties = control.child("sdtPr");
            if (properties != null) {
                properties.drop("dataBinding").drop("w15:dataBinding").drop("placeholder");
            }
        }
    }

    @Override
    public void settle() {
        Bindings.flush(document);
    }
}
