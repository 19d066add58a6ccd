package io.github.docrange.internal.field;

import io.github.docrange.error.DocException;
import io.github.docrange.field.FieldCode;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the XML of new fields. They are always complex fields, since only those can be tracked and nested. */
public final class FieldMarkup {
    /** The result of a field that has not been computed yet. */
    static final String UNKNOWN = "?";

    private FieldMarkup() {}

    /** Adds a whole field to content, and gives the character that begins it. A null result makes a field without one. */
    static Node add(Content content, FieldCode code, @Nullable String result, @Nullable Consumer<Node> rPr) {
        Node begin = SimpleFields.fieldChar("begin");
        content.leaf(begin, rPr);
        code(code).forEach(leaf -> content.leaf(leaf, rPr));
        if (result != null) {
            content.leaf(SimpleFields.fieldChar("separate"), rPr).text(result, rPr);
        }
        content.leaf(SimpleFields.fieldChar("end"), rPr).keepingNodes();
        return begin;
    }

    /** Makes the leaves that stand before a result, each for a run of its own. */
    public static List<Node> opening(FieldCode code) {
        List<Node> leaves = code(code);
        leaves.add(0, SimpleFields.fieldChar("begin"));
        leaves.add(SimpleFields.fieldChar("separate"));
        return leaves;
    }

    /** Makes the leaves of a code, with those of its nested fields. */
    static List<Node> code(FieldCode code) {
        if (code.type().isEmpty()) {
            throw new DocException("The field code \"" + code + "\" does not start with a type, such as PAGE.");
        }
        List<Node> leaves = new ArrayList<>();
        String text = " " + code.text() + " ";
        refuseDeepNesting(text);
        int from = 0;
        for (int open = text.indexOf(CodeSyntax.OPEN); open >= 0; open = text.indexOf(CodeSyntax.OPEN, from)) {
            int end = CodeSyntax.endOfNested(text, open);
            if (end < 0) {
                throw new DocException("A nested field never ends in the code \"" + code + "\".");
            }
            leaves.add(instruction(text.substring(from, open)));
            leaves.addAll(opening(FieldCode.parse(text.substring(open + 1, end - 1))));
            leaves.add(SimpleFields.fieldChar("end"));
            from = end;
        }
        leaves.add(instruction(text.substring(from)));
        return leaves;
    }

    private static void refuseDeepNesting(String code) {
        int depth = 0;
        for (int i = 0; i < code.length(); i++) {
            depth += code.charAt(i) == CodeSyntax.OPEN ? 1 : code.charAt(i) == CodeSyntax.CLOSE ? -1 : 0;
            if (depth > Evaluator.LONGEST_CHAIN) {
                throw new DocException("Cannot write a field code that nests fields more than "
                        + Evaluator.LONGEST_CHAIN + " deep: " + Marks.quote(code) + ".");
            }
        }
    }

    static Node instruction(String text) {
        return Node.of("instrText").set("xml:space", "preserve").setText(text);
    }

    /** Makes a run with a copy of some formatting. */
    public static Node run(@Nullable Node rPr, List<Node> children) {
        Node run = Node.of("r");
        Node copy = rPr == null ? null : PropertyCopies.of(rPr);
        if (copy != null && copy.first() != null) {
            run.append(copy);
        }
        children.forEach(run::append);
        return run;
    }
}
