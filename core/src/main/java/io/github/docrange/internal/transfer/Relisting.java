package io.github.docrange.internal.transfer;

import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.Map;

/**
 * Puts a paragraph into another list without changing its format. The indents and tab stops of a list that the paragraph names
 * itself overrule those of its style, which those of a list named by the style do not.
 */
public final class Relisting {
    private Relisting() {}

    /** Names a list and a level in a paragraph, and gives it directly what it no longer inherits. */
    public static void apply(Document document, Node paragraph, int numId, int level) {
        Formats formats = new Formats(document);
        Node properties = paragraph.ensure("pPr");
        PropertySet before = formats.underParagraph(paragraph, properties);
        Node numPr = properties.ensure("numPr");
        numPr.put(Node.of("ilvl").set("val", level));
        numPr.put(Node.of("numId").set("val", numId));
        Map<String, Node> lost = before.differencesFrom(formats.underParagraph(paragraph, properties));
        PropertySettings.addMissing(
                properties,
                lost,
                setting -> Dialects.convert(setting, document.parts().isStrict()));
    }
}
