package io.github.docrange.internal.field;

import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The code of a field as its nodes hold it, for reading and changing it in copied content that is in no story yet. */
final class StoredCode {
    private static final String NESTED = "" + CodeSyntax.OPEN + CodeSyntax.CLOSE;

    /** The {@code w:fldSimple}, or the mark that begins the field. */
    final Node head;

    /** The elements that hold the code, with null for each field that is nested in it. */
    private final List<@Nullable Node> pieces = new ArrayList<>();

    private boolean separated;

    private StoredCode(Node head) {
        this.head = head;
    }

    /** Lists the fields in some nodes, deleted ones too. A field that is nested in a code stands there as an empty one. */
    static List<StoredCode> in(List<Node> nodes) {
        List<StoredCode> codes = new ArrayList<>();
        FieldPairing<StoredCode> fields = new FieldPairing<>();
        for (Node top : nodes) {
            for (Node node : NodeSearch.selfAndBelow(top, "fldSimple", "fldChar", "instrText", "delInstrText")) {
                Inline.Kind kind = node.is("fldSimple") ? null : Inline.fieldKind(node);
                StoredCode code = kind == null ? new StoredCode(node) : fields.next(kind, outer -> begin(node, outer));
                if (code != null && kind == Inline.Kind.CODE) {
                    code.pieces.add(node);
                } else if (code != null && kind == Inline.Kind.FIELD_SEPARATE) {
                    code.separated = true;
                } else if (code != null && code.head == node) {
                    codes.add(code);
                }
            }
        }
        return codes;
    }

    private static StoredCode begin(Node head, @Nullable StoredCode outer) {
        if (outer != null && !outer.separated) {
            outer.pieces.add(null);
        }
        return new StoredCode(head);
    }

    private static String textOf(@Nullable Node piece) {
        return piece == null ? NESTED : piece.text();
    }

    String text() {
        return head.is("fldSimple")
                ? head.attr("instr", "")
                : pieces.stream().map(StoredCode::textOf).collect(Collectors.joining());
    }

    /** Replaces a stretch of the text. If that is cut into several pieces, the new text goes whole into the first. */
    void replace(int from, int to, String replacement) {
        if (head.is("fldSimple")) {
            head.set("instr", text().substring(0, from) + replacement + text().substring(to));
        }
        int start = 0;
        for (Node piece : pieces) {
            String old = textOf(piece);
            if (piece != null && start < to && from < start + old.length()) {
                piece.setText(old.substring(0, Math.max(0, from - start))
                                + (start <= from ? replacement : "")
                                + old.substring(Math.min(old.length(), to - start)))
                        .set("xml:space", "preserve");
            }
            start += old.length();
        }
    }
}
