package io.github.docrange.internal.control;

import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.edit.LossReports;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;

/** Keeps the stored state and the data of controls in step with their text, and unbinds the copies of controls. */
public final class ControlParticipant implements EditParticipant {
    private final Document document;

    public ControlParticipant(Document document) {
        this.document = document;
    }

    @Override
    public void controlEdited(TextStory story, Node control) {
        new Sdt(story, control).followTextLater();
        Bindings.noteEdit(story, control);
    }

    @Override
    public void placeholderEnding(TextStory story, Node control) {
        if (document.isTracking() && !Placeholders.isRecognizable(new Sdt(story, control))) {
            LossReports.notTracked(control, "no longer counts its text as a placeholder");
        }
    }

    /** The placeholder text of a control is kept in the glossary of its own document, which is not copied. */
    @Override
    public void copied(Node copy, Document source, Fitter fitter) {
        if (source != document) {
            propertiesIn(copy).forEach(properties -> Binding.remove(properties).drop("placeholder"));
        }
    }

    @Override
    public void duplicated(Node copy) {
        if (copy.mayHold("dataBinding")) {
            propertiesIn(copy).forEach(Binding::remove);
        }
    }

    @Override
    public void finishPendingWork() {
        Bindings.flush(document);
    }

    private static List<Node> propertiesIn(Node copy) {
        return NodeSearch.selfAndBelow(copy, "sdt").stream()
                .flatMap(control -> control.children("sdtPr").stream())
                .toList();
    }

    @Override
    public List<DocumentImport.Step> importing(DocumentImport whole) {
        return List.of(new StoreImport(whole.source(), document), new GlossaryImport(whole.source(), document));
    }
}
