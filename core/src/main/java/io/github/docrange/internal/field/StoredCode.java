package io.github.docrange.internal.field;

import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The code of a field as its nodes hold it, for reading and changing it in copied content that is in no story yet. */
final class StoredCode {
    /** The {@code w:fldSimple}, or the mark that begins the field. */
    final Node head;

    private final List<Node> pieces = new ArrayList<>();

    private StoredCode(Node head) {
        this.head = head;
    }

    /** Lists the fields in some nodes, deleted ones too. A code does not include the fields that are nested in it. */
    static List<StoredCode> in(List<Node> nodes) {
        List<StoredCode> codes = new ArrayList<>();
        FieldPairing<StoredCode> fields = new FieldPairing<>();
        for (Node top : nodes) {
            for (Node node : NodeSearch.selfAndBelow(top, "fldSimple", "fldChar", "instrText", "delInstrText")) {
                Inline.Kind kind = node.is("fldSimple") ? null : Inline.fieldKind(node);
                StoredCode code =
                        kind == null ? new StoredCode(node) : fields.next(kind, outer -> new StoredCode(node));
                if (code != null && kind == Inline.Kind.CODE) {
                    code.pieces.add(node);
                } else if (code != null && code.head == node) {
                    codes.add(code);
                }
            }
        }
        return codes;
    }

    String text() {
        return head.is("fldSimple")
                ? head.attr("instr", "")
                : pieces.stream().map(Node::text).collect(Collectors.joining());
    }

    /** Replaces a stretch of the text. If that is cut into several pieces, the new text goes whole into the first. */
    void replace(int from, int to, String replacement) {
        if (head.is("fldSimple")) {
            head.set("instr", text().substring(0, from) + replacement + text().substring(to));
        }
        int start = 0;
        for (Node piece : pieces) {
            String old = piece.text();
            if (start < to && from < start + old.length()) {
                piece.setText(old.substring(0, Math.max(0, from - start))
                                + (start <= from ? replacement : "")
                                + old.substring(Math.min(old.length(), to - start)))
                        .set("xml:space", "preserve");
            }
            start += old.length();
        }
    }
}
