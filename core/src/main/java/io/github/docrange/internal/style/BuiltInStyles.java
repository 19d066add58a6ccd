package io.github.docrange.internal.style;

import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Word's built-in styles that are made on first use. */
final class BuiltInStyles {
    private static final String NOTE_TEXT = """
            <w:style w:type="paragraph"><w:uiPriority w:val="99"/><w:unhideWhenUsed/>\
            <w:pPr><w:spacing w:after="0" w:line="240" w:lineRule="auto"/></w:pPr>\
            <w:rPr><w:sz w:val="20"/><w:szCs w:val="20"/></w:rPr></w:style>""";
    private static final String NOTE_REFERENCE = """
            <w:style w:type="character"><w:uiPriority w:val="99"/><w:unhideWhenUsed/>\
            <w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>""";
    private static final Map<String, String> DEFINITIONS = Map.of(
            "footnote text", NOTE_TEXT,
            "endnote text", NOTE_TEXT,
            "footnote reference", NOTE_REFERENCE,
            "endnote reference", NOTE_REFERENCE);

    private BuiltInStyles() {}

    /** Adds the built-in style of a name, or gives null if there is none. */
    static @Nullable Node make(String name, StyleSheet sheet) {
        String key = name.toLowerCase(Locale.ROOT);
        String definition = DEFINITIONS.get(key);
        if (definition == null) {
            return null;
        }
        Node style = XmlTree.literal(definition);
        style.put(Node.of("name", key));
        Node base = sheet.defaultOf(style.attr("type", ""));
        if (base != null) {
            style.put(Node.of("basedOn", base.attr("styleId", "")));
        }
        return sheet.add(style);
    }
}
