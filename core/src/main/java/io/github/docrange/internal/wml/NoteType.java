package io.github.docrange.internal.wml;

import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;

/** The two kinds of note, with the names that each goes by in the XML. */
public enum NoteType {
    FOOTNOTE("footnote", PartKind.FOOTNOTES),
    ENDNOTE("endnote", PartKind.ENDNOTES);

    private static final long REFERENCES = Node.bitsFor("footnoteReference", "endnoteReference");

    /** The element that holds a note. */
    public final String element;

    /** The mark in the body. */
    public final String reference;

    /** The mark in the note itself. */
    public final String ownMark;

    /** The numbering properties, in the settings and in a section. */
    public final String properties;

    public final String textStyle;
    public final String referenceStyle;
    public final PartKind part;

    NoteType(String element, PartKind part) {
        this.element = element;
        this.part = part;
        reference = element + "Reference";
        ownMark = element + "Ref";
        properties = element + "Pr";
        textStyle = element + " text";
        referenceStyle = element + " reference";
    }

    /** Gives the type of a note or of its mark in the body. */
    public static NoteType of(Node node) {
        return node.name().startsWith("footnote") ? FOOTNOTE : ENDNOTE;
    }

    /** Tells, without a search, whether a node may be or hold a note mark. Only the answer "no" is certain. */
    public static boolean mayHoldReference(Node node) {
        return node.mayHold(REFERENCES);
    }

    /** Lists the note marks that a node is or holds. */
    public static List<Node> referencesIn(Node node) {
        return mayHoldReference(node)
                ? NodeSearch.selfAndBelow(node, "footnoteReference", "endnoteReference")
                : List.of();
    }

    /** Tells whether a node is the mark of a note in the body. */
    public static boolean isReference(Node node) {
        return node.is(FOOTNOTE.reference) || node.is(ENDNOTE.reference);
    }

    /** Tells whether the element of a note holds a user's text, and not a separator or a continuation notice. */
    public static boolean isUsersNote(Node note) {
        return note.attr("type", "normal").equals("normal");
    }
}
