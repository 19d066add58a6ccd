package io.github.docrange.robust;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.form.Control;
import io.github.docrange.list.ListKind;
import io.github.docrange.notation.Notation;
import io.github.docrange.testing.Fixture;
import java.util.List;
import java.util.stream.Stream;

/** Small documents in which every kind of structure meets every other. */
final class Samples {
    private Samples() {}

    static List<byte[]> all() {
        return List.of(
                anchors().bytes(),
                tables().bytes(),
                withForm(fields()),
                changes().bytes(),
                repeatingSections().bytes());
    }

    private static byte[] withForm(Fixture fixture) {
        Doc doc = fixture.open();
        Range end = doc.findText("k l").first().orElseThrow().collapseToEnd();
        Stream.of(
                        Control.checkBox(),
                        Control.date("yyyy"),
                        Control.legacyCheckBox(),
                        Control.text().tag("name"))
                .forEach(control -> doc.contentControls().add(end, control));
        doc.lists().apply(doc.findText("k").first().orElseThrow(), ListKind.NUMBERS);
        return doc.toBytes();
    }

    static Fixture anchors() {
        return Fixture.of("‹bm a›one ‹c 1›two‹fn 1›¶th‹/bm a›ree‹/c 1›‹cref 1› ⟦link:to ‹pic›it⟧¶"
                        + "x⟦box:‹bm b›in ‹c 2›box‹/c 2›‹cref 2›‹/bm b›⟧y‹en 1›«sectPr»¶<FN:a note> end")
                .footnote("‹ref› ‹bm c›foot ‹c 3›note‹/c 3›‹cref 3›‹/bm c›¶⟦link:more⟧")
                .endnote("‹ref› end¶⟦table:⟦row:⟦cell:e⟧⟦cell:f⟧⟧⟧note")
                .comment("first ‹bm d›one‹/bm d›")
                .comment("second ‹pic›")
                .comment("third")
                .header("head ⟦field PAGE:1⟧");
    }

    static Fixture tables() {
        return Fixture.of("⟦table:⟦row:⟦cell:‹bm a›a b⟧⟦cell:c‹fn 1›¶d⟧⟦cell:⟧⟧"
                        + "⟦row:⟦cell:⟦table:⟦row:⟦cell:‹c 1›in⟧⟦cell:ner⟧⟧⟧⟧⟦cell:e‹/bm a›⟧⟦cell:‹begin›‹code REF a›‹sep›f¶g‹end›⟧⟧"
                        + "⟦row:⟦cell:⟦block:h¶i⟧⟧⟦cell:⟦box:j⟧⟧⟦cell:k‹/c 1›‹cref 1›⟧⟧⟧between¶"
                        + "⟦block:⟦table:⟦row:⟦cell:l⟧⟧⟧m⟧n o")
                .footnote("‹ref› note")
                .comment("said");
    }

    static Fixture fields() {
        return Fixture.of("‹begin›‹code TOC \\o›‹sep›⟦link:one\t‹begin›‹code PAGEREF a›‹sep›1‹end›⟧¶two¶‹end›x¶"
                        + "title«pStyle=Heading1»¶‹bm a›a ⟦sdt:b ⟦sdt:c⟧⟧‹/bm a› ‹begin›‹code XE \"d\"›‹end›e ⟦field REF a:f⟧¶"
                        + "‹begin›‹code IF ›‹begin›‹code PAGE›‹sep›1‹end›‹code  = 1 g h›‹sep›g‹end›¶"
                        + "⟦block:i¶⟦block:j⟧⟧⟦smartTag:k l⟧¶⟦block:m⟧")
                .part("styles", """
                        <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>
                        <w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/></w:style>
                        <w:style w:type="numbering" w:styleId="Steps"><w:name w:val="Steps"/>
                        <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>""")
                .part("numbering", """
                        <w:abstractNum w:abstractNumId="0"><w:styleLink w:val="Steps"/><w:lvl w:ilvl="0">
                        <w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>
                        <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""");
    }

    private static Fixture repeatingSections() {
        String items = "⟦block:⟦block:‹bm a›a b‹/bm a›‹fn 1›¶⟦field REF a:c⟧⟧⟦block:⟦sdt:d⟧ e⟧⟧f";
        return Fixture.ofXml(new Notation()
                        .toXml(items)
                        .replaceFirst("</w:sdtPr>", "<w15:repeatingSection/></w:sdtPr >")
                        .replace(
                                "</w:sdtPr><w:sdtContent><w:p>",
                                "<w15:repeatingSectionItem/></w:sdtPr><w:sdtContent><w:p>"))
                .footnote("‹ref› note");
    }

    static Fixture changes() {
        return Fixture.of(
                        "a ⟦ins:b‹fn 1› c⟧«ins»¶⟦del:d ‹bm a›e‹fn 2›⟧ f‹/bm a›«del»¶⟦moveFrom:g h⟧ ‹c 1›i¶"
                                + "⟦ins:‹begin›‹code PAGE›‹sep›1‹end›⟧⟦moveTo:g h⟧‹/c 1›⟦ins:‹cref 1›⟧¶"
                                + "⟦table:⟦row:⟦cell:⟦del:j⟧«del»¶k⟧⟦cell:⟦ins:⟦del:l⟧m⟧⟧⟧⟧⟦del:‹begin›‹code DATE›‹sep›n‹end›⟧o")
                .footnote("‹ref›⟦ins: new⟧")
                .footnote("‹ref›⟦del: old⟧")
                .comment("said");
    }
}
