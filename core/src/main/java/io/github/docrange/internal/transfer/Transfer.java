package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.Anchors;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import org.jspecify.annotations.Nullable;

/** Fits content that a {@link Copier} took from one part into another part or document, or into the same one again. */
public final class Transfer {
    private final Document source;
    private final Document target;
    private final Relocation relocation;
    private final @Nullable StyleImport styles;

    public Transfer(Document source, Part from, Document target, Part to) {
        this(source, from, target, to, source == target ? null : new StyleImport(source, target));
    }

    private Transfer(Document source, Part from, Document target, Part to, @Nullable StyleImport styles) {
        this.styles = styles;
        this.source = source;
        this.target = target;
        relocation = new Relocation(from, to);
    }

    /** Fits content whose original is being removed. It keeps its ids and notes. */
    public Content moved(Content content) {
        content.nodes().forEach(Alternates::mirrorAll);
        content.nodes().forEach(node -> relocation.apply(node, false));
        return content;
    }

    /** Fits content whose original stays. It gets ids, notes and embedded objects of its own, and brings its styles. */
    public Content copied(Content content) {
        content.nodes().forEach(this::copied);
        return content;
    }

    /** Fits one copied node whose original stays. */
    public void copied(Node node) {
        Alternates.mirrorAll(node);
        relocation.apply(node, true);
        FreshIds.give(target, node);
        if (styles != null) {
            styles.apply(node);
            unbind(node);
        }
        for (Node mark : NoteType.referencesIn(node)) {
            Node note = NoteParts.of(source).noteOf(mark);
            NoteType type = NoteType.of(mark);
            Node copy = note == null ? Node.of(type.element, Node.of("p")) : note.copy();
            Part home = source.parts().find(type.part);
            Anchors.strip(copy);
            if (home != null) {
                NoteType.referencesIn(copy).forEach(Node::remove);
                new Transfer(source, home, target, NoteParts.of(target).ensure(type), styles).copied(copy);
            }
            mark.set("id", NoteParts.of(target).add(copy).attr("id"));
        }
        Alternates.mirrorAll(node);
    }

    /** The data and the placeholder text of a control stay in its own document. */
    private static void unbind(Node node) {
        for (Node control : NodeSearch.selfAndBelow(node, "sdt")) {
            Node properties = control.child("sdtPr");
            if (properties != null) {
                properties.drop("dataBinding").drop("w15:dataBinding").drop("placeholder");
            }
        }
    }
}
