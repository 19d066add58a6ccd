package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Word's rule for pasting: the target's built-in styles are used, and so are its custom styles that are defined alike. */
record PastedStyles(Document source, Document target) implements StyleRule {
    private static final List<String> FORMATTING = List.of("pPr", "rPr", "tblPr", "trPr", "tcPr", "tblStylePr");

    @Override
    public boolean standsIn(Node existing, Node style) {
        return !StyleSheet.isCustom(style) || fingerprint(source, style).equals(fingerprint(target, existing));
    }

    /**
     * Describes the formatting of a custom style as a string that can be compared across documents, since it has no
     * ids.
     */
    private static String fingerprint(Document document, Node style) {
        StringBuilder fingerprint = new StringBuilder();
        Set<Node> seen = new HashSet<>();
        Node link = style;
        while (link != null && seen.add(link)) {
            if (link != style && !StyleSheet.isCustom(link)) {
                return fingerprint
                        .append('^')
                        .append(StyleSheet.storedName(link).toLowerCase(Locale.ROOT))
                        .toString();
            }
            fingerprint.append('^');
            for (Node child : link.children()) {
                if (isFormatting(child)) {
                    fingerprint.append(fingerprintOf(document, child.copy()));
                }
            }
            link = StyleSheet.of(document).byId(Objects.requireNonNullElse(link.val("basedOn"), ""));
        }
        return fingerprint.toString();
    }

    /** Tells whether a child of a {@code w:style} holds any formatting. */
    static boolean isFormatting(Node child) {
        return FORMATTING.contains(child.name()) && child.first() != null;
    }

    /** Describes a copy of some properties, which it uses up, with the format of a list in place of its id. */
    static String fingerprintOf(Document document, Node properties) {
        StringBuilder fingerprint = new StringBuilder();
        for (Node list : properties.descendants("numId")) {
            fingerprint.append(ListImport.fingerprint(document, list.remove().attr("val", "0")));
        }
        return fingerprint.append(NodeSearch.outline(properties)).toString();
    }
}
