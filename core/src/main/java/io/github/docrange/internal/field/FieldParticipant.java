package io.github.docrange.internal.field;

import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.story.Document;
import java.util.List;

/** Makes the fields and links of an imported document mean in the target what they meant in their own. */
public final class FieldParticipant implements EditParticipant {
    private final Document document;

    public FieldParticipant(Document document) {
        this.document = document;
    }

    @Override
    public List<DocumentImport.Step> importing(DocumentImport whole) {
        return List.of(new BookmarkImport(whole.source(), document), new FieldImport(whole, document));
    }
}
