package io.github.docrange.internal.control;

import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import java.util.stream.Collectors;

/** Knows the text that an empty content control shows. */
final class Placeholders {
    private Placeholders() {}

    /** Gives the prompt that the glossary keeps for a control, or the usual one. */
    static String prompt(Sdt control) {
        String name = control.properties().val("placeholder", "docPart");
        Part glossary = name == null
                ? null
                : control.story.document().parts().main().relationships().part("glossaryDocument");
        Node entries = glossary == null ? null : glossary.root().child("docParts");
        for (Node entry = entries == null ? null : entries.first(); entry != null; entry = entry.next()) {
            String text = Objects.equals(name, entry.val("docPartPr", "name")) ? words(entry) : "";
            if (!text.isEmpty()) {
                return text;
            }
        }
        return NewControls.prompt(control.kind());
    }

    /**
     * Tells whether a control's content is known as a placeholder by its text or its style. No revision records that a
     * placeholder showed, so a rejection has only these to go by.
     */
    static boolean isRecognizable(Sdt control) {
        String text = words(control.node);
        if (text.isEmpty() || !control.holdsValue() || control.kind() == ControlKind.CHECK_BOX) {
            return false;
        }
        Node style = StyleSheet.of(control.story.document()).byName("Placeholder Text");
        String id = style == null ? "PlaceholderText" : style.attr("styleId", "");
        return text.equals(prompt(control))
                || control.node.peek("r").stream().allMatch(run -> id.equals(run.val("rPr", "rStyle")));
    }

    /** Gives the text below a node without its tabs, breaks and paragraph marks. */
    private static String words(Node node) {
        return node.peek("t").stream().map(Node::text).collect(Collectors.joining());
    }
}
