package io.github.docrange.internal.edit.format;

import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;

/** Adds list definitions to a document. {@link Numbering} reads them. */
public final class ListDefinitions {
    private ListDefinitions() {}

    /** Adds a {@code w:abstractNum} under a free id, and gives a new definition that uses it. */
    public static ListDefinition addList(Document document, Node list) {
        Part part = document.parts().ensure(PartKind.NUMBERING);
        Numbering numbering = Numbering.of(document);
        int id = numbering.freeAbstractId();
        Node folded = part.tree().fold(list.set("abstractNumId", id));
        Node last = numbering.lastAbstract();
        numbering.keepThrough(last == null ? () -> part.root().add(folded) : () -> last.addAfter(folded), folded, id);
        return addNum(document, Node.of("num", Node.of("abstractNumId", Integer.toString(id))));
    }

    /** Adds a {@code w:num} under a free id, and gives its definition. */
    public static ListDefinition addNum(Document document, Node num) {
        Part part = document.parts().ensure(PartKind.NUMBERING);
        Numbering numbering = Numbering.of(document);
        int id = numbering.freeNumId();
        numbering.keepThrough(() -> part.root().add(num.set("numId", id)), num, id);
        return Objects.requireNonNull(numbering.definition(id));
    }
}
