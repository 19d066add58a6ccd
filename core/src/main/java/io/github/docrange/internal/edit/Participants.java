package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.List;

/** The {@linkplain EditParticipant participants} of one document, each of which is called in turn. */
public final class Participants implements EditParticipant {
    private final List<EditParticipant> all;

    private Participants(List<EditParticipant> all) {
        this.all = List.copyOf(all);
    }

    /** Gives a document that has just been opened its participants. */
    public static void connect(Document document, List<EditParticipant> all) {
        document.onBlockMoving(document.service(Participants.class, unused -> new Participants(all))::blockMoving);
    }

    public static Participants of(Document document) {
        return document.service(Participants.class, unused -> {
            throw new IllegalStateException("the document's features have not been connected");
        });
    }

    @Override
    public void inserting(TextStory story, Node content) {
        all.forEach(participant -> participant.inserting(story, content));
    }

    @Override
    public void blockMoving(Node block) {
        all.forEach(participant -> participant.blockMoving(block));
    }

    @Override
    public void removing(TextStory story, Node node) {
        all.forEach(participant -> participant.removing(story, node));
    }

    @Override
    public void contentRemoved(TextStory story) {
        all.forEach(participant -> participant.contentRemoved(story));
    }

    @Override
    public void joining(TextStory story, Node paragraph, Node next) {
        all.forEach(participant -> participant.joining(story, paragraph, next));
    }

    @Override
    public void removalFinished() {
        all.forEach(EditParticipant::removalFinished);
    }

    @Override
    public void controlEdited(TextStory story, Node control) {
        all.forEach(participant -> participant.controlEdited(story, control));
    }

    @Override
    public void referencesRemoved(List<Node> references, Removal removal) {
        all.forEach(participant -> participant.referencesRemoved(references, removal));
    }

    @Override
    public void copied(Node copy, Document source, Fitter fitter) {
        all.forEach(participant -> participant.copied(copy, source, fitter));
    }

    @Override
    public void duplicated(Node copy) {
        all.forEach(participant -> participant.duplicated(copy));
    }

    @Override
    public void commentLosingText(String id, boolean own) {
        all.forEach(participant -> participant.commentLosingText(id, own));
    }

    @Override
    public void finishPendingWork() {
        all.forEach(EditParticipant::finishPendingWork);
    }

    @Override
    public void placeholderEnding(TextStory story, Node control) {
        all.forEach(participant -> participant.placeholderEnding(story, control));
    }

    @Override
    public List<DocumentImport.Step> importing(DocumentImport whole) {
        return all.stream()
                .flatMap(participant -> participant.importing(whole).stream())
                .toList();
    }
}
