package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a paragraph adds to the text, as far as that can be told without looking at its surroundings. */
final class ParaSummary implements Inline.Visitor {
    private record FieldChar(int at, Kind kind) {}

    private static final long SECTIONS = Node.bitsFor("sectPr");

    /** The text, with any that lies in field codes. */
    private String raw = "";

    private @Nullable StringBuilder growing;
    private List<FieldChar> fieldChars = List.of();
    final boolean markDeleted;
    final boolean hasSectionBreak;

    /** See {@link Para#role()}. Null until it is asked for. */
    @Nullable
    Node role;

    ParaSummary(Node paragraph) {
        Inline.walk(paragraph, this);
        if (growing != null) {
            raw = growing.toString();
            growing = null;
        }
        markDeleted = RevisionMarkup.isMarkDeleted(paragraph);
        hasSectionBreak = paragraph.mayHold(SECTIONS) && paragraph.at("pPr", "sectPr") != null;
    }

    /** Copies a summary for another document. The role is left out, since reading a node can change it. */
    ParaSummary(ParaSummary other) {
        raw = other.raw;
        fieldChars = other.fieldChars;
        markDeleted = other.markDeleted;
        hasSectionBreak = other.hasSectionBreak;
    }

    @Override
    public void leaf(Node node, Kind kind, String text) {
        if (kind.isFieldMark()) {
            fieldChars = fieldChars.isEmpty() ? new ArrayList<>() : fieldChars;
            fieldChars.add(new FieldChar(growing != null ? growing.length() : raw.length(), kind));
        } else if (growing != null) {
            growing.append(text);
        } else if (raw.isEmpty()) {
            raw = text;
        } else {
            growing = new StringBuilder(Math.max(512, 2 * raw.length()))
                    .append(raw)
                    .append(text);
        }
    }

    /** Gives the text without the mark, and with any that lies in field codes. */
    String raw() {
        return raw;
    }

    /** Gives the text without the mark, given the fields that are open before it. */
    String text(OpenFields before) {
        if (fieldChars.isEmpty()) {
            return before.inCode() ? "" : raw;
        }
        StringBuilder shown = new StringBuilder();
        OpenFields open = before;
        int from = 0;
        for (FieldChar fieldChar : fieldChars) {
            shown.append(raw, open.inCode() ? fieldChar.at : from, fieldChar.at);
            from = fieldChar.at;
            open = open.after(fieldChar.kind);
        }
        return shown.append(raw, open.inCode() ? raw.length() : from, raw.length())
                .toString();
    }

    /** Lists the field characters that belong to fields which begin or end in another paragraph. */
    List<Kind> unpairedFieldChars() {
        if (fieldChars.isEmpty()) {
            return List.of();
        }
        return FieldPairing.unpaired(fieldChars, FieldChar::kind).stream()
                .map(FieldChar::kind)
                .toList();
    }
}
