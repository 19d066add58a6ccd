package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a document's styles, defaults and theme come to, in a form that can be compared with another document's. */
final class Formats {
    private final Document document;
    private final ThemeReferences theme;
    private final Map<List<Node>, PropertySet> paragraphs = new HashMap<>();
    private final Map<List<Node>, PropertySet> runs = new HashMap<>();

    Formats(Document document) {
        this.document = document;
        theme = new ThemeReferences(document.parts());
    }

    Document document() {
        return document;
    }

    ThemeReferences theme() {
        return theme;
    }

    /** Gives what a paragraph inherits if it has these properties. Equal styles give the same object. */
    PropertySet underParagraph(Node paragraph, @Nullable Node pPr) {
        return paragraphSet(Effective.of(document).layersUnder(paragraph, pPr));
    }

    /** Gives what a run or a paragraph mark with these properties inherits in a paragraph. */
    PropertySet underRun(Node paragraph, @Nullable Node rPr) {
        return runSet(Effective.of(document).runLayersUnder(paragraph, rPr));
    }

    /** Gives the document's default {@code pPr} or {@code rPr}. */
    PropertySet defaults(String name) {
        Node defaults = StyleSheet.of(document).documentDefaults(name);
        return new PropertySet(name, defaults == null ? List.of() : List.of(defaults), theme);
    }

    /** Gives a text that is equal for styles which make text look the same. */
    String lookOf(Node style) {
        if (StyleSheet.type(style).equals("paragraph")) {
            Effective effective = Effective.of(document);
            Numbering.Use use =
                    Numbering.of(document).use(Node.of("pPr", Node.of("pStyle", style.attr("styleId", ""))));
            return paragraphSet(effective.layersOfStyle(style)).look()
                    + runSet(effective.runLayersOfStyle(style)).look()
                    + (use == null
                            ? ""
                            : use.level()
                                    + ListImport.fingerprint(
                                            document,
                                            Integer.toString(use.definition().numId())));
        }
        StringBuilder look = new StringBuilder();
        for (Node link : StyleSheet.of(document).chain(style)) {
            for (Node child : link.children()) {
                if (PastedStyles.isFormatting(child)) {
                    Node properties = theme.resolve(child.copy());
                    Dialects.convert(properties, false);
                    look.append(PastedStyles.fingerprintOf(document, properties));
                }
            }
        }
        return look.toString();
    }

    private PropertySet paragraphSet(List<Node> layers) {
        return paragraphs.computeIfAbsent(layers, absent -> new PropertySet("pPr", layers, theme));
    }

    private PropertySet runSet(List<Node> layers) {
        return runs.computeIfAbsent(layers, absent -> new PropertySet("rPr", layers, theme));
    }
}
