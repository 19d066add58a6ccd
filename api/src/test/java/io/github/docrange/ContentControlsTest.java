package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.form.Control;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ContentControlsTest {
    private static final String MAIN = "word/document.xml";
    private static final String STORE = "customXml/item1.xml";

    @Test
    void matchesBecomeControlsWithTheirFormatting() {
        Doc doc = Fixture.doc("a {□}{□} |«b»{na|«b»me}| z");
        doc.contentControls().addAll(doc.findText("{□}"), Control.checkBox().tag("ok"));
        doc.contentControls()
                .addAll(
                        doc.find("{*}"),
                        hit -> Control.text().tag(hit.group(1).text()).title("Your name"));
        assertThat(doc.body().text()).isEqualTo("a ☐☐ Enter text. z\r");
        assertThat(doc.contentControls().values()).containsExactly(Map.entry("ok", "false"), Map.entry("name", ""));

        doc.contentControls()
                .setValue("Your name", "A & <B>\nC")
                .named("ok")
                .get(1)
                .setChecked(true);

        Saved saved = Saved.of(doc);
        assertThat(saved.body()).contains("⟦sdt:«b»A & <B>\u000BC⟧");
        assertThat(saved.reopen().contentControls().stream().map(ContentControl::value))
                .containsExactly("false", "true", "A & <B>\nC");
        assertThat(doc.body().text()).startsWith("a ☐☒ ");
    }

    @Test
    void anEmptyValueBringsThePlaceholderBackAndUnwrappingDropsIt() {
        Doc doc = Fixture.doc("a⟦sdt:b⟧c¶⟦block:d¶e⟧f");
        assertThat(doc.contentControls().get(1).value()).isEqualTo("d\ne");
        doc.contentControls().forEach(control -> control.setValue(""));
        assertThat(doc.body().text()).isEqualTo("aEnter text.c\rEnter text.\rf\r");
        doc.contentControls().get(1).setValue("x\ny");
        assertThat(doc.contentControls().get(1).value()).isEqualTo("x\ny");
        assertThat(doc.contentControls().unwrapIf(control -> control.value().isEmpty()))
                .isEqualTo(1);
        assertThat(doc.contentControls().unwrapAll()).isSameAs(doc);
        assertThat(Saved.of(doc).body()).isEqualTo("a|c¶x¶y¶f");
    }

    @Test
    void aControlCanGoAroundText() {
        Saved.assertEdit(
                "ab|«b»cd",
                doc -> doc.contentControls()
                        .add(doc.range(1, 3), Control.richText().keepingText()),
                "a⟦sdt:b|«b»c⟧«b»d");
    }

    @Test
    void listsAndDatesTakeOnlyWhatFits() {
        Doc doc = Fixture.doc("1 2");
        ContentControl date = doc.contentControls()
                .add(doc.range(2, 3), Control.date("dddd, d MMMM yyyy").tag("due"));
        ContentControl size = doc.contentControls()
                .add(doc.range(0, 1), Control.dropDown("S", "M").tag("size").value("S"));
        assertThat(date.date()).isEmpty();
        assertThat(date.setDate(LocalDate.of(2026, 3, 1)).value()).isEqualTo("Sunday, 1 March 2026");

        Map<String, String> values = new TreeMap<>(Map.of("due", "2027-01-01", "size", "XL"));
        assertThatThrownBy(() -> doc.contentControls().setValues(values))
                .hasMessageContaining("\"XL\" is not among its choices [S, M]");
        assertThatThrownBy(() -> date.setValue("soon")).hasMessageContaining("is no date");
        assertThatThrownBy(() -> size.setChecked(true)).hasMessageContaining("no CHECK_BOX");
        assertThatThrownBy(() -> doc.contentControls().get("sise")).hasMessageContaining("size, due");
        assertThatThrownBy(() -> doc.contentControls().add(size.range(), Control.text()))
                .hasMessageContaining("cannot hold another");
        assertThat(Saved.of(doc).reopen().contentControls().get("due").date()).contains(LocalDate.of(2026, 3, 1));
        assertThat(doc.contentControls().in(doc.range(0, 1))).containsExactly(size);
    }

    @Test
    void aRangeOverTwoParagraphsIsRefusedButAWholeCellIsNot() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:x⟧⟦cell:⟧⟧⟧a¶b");
        assertThatThrownBy(() -> doc.contentControls().add(doc.range(3, 6), Control.text()))
                .hasMessageContaining("one paragraph");
        doc.contentControls()
                .addAll(
                        List.of(doc.range(0, 2), doc.range(2, 3)),
                        Control.text().value("v"));
        assertThat(Saved.of(doc).body()).isEqualTo("⟦table:⟦row:⟦cell:⟦sdt:v⟧⟧⟦cell:⟦sdt:v⟧⟧⟧⟧a¶b");
    }

    @Test
    void legacyFieldsAreNamedFilledAndUnwrapped() {
        Doc doc = Fixture.doc("{□}{□} {...}.");
        doc.contentControls().addAll(doc.findText("{□}"), Control.legacyCheckBox());
        doc.contentControls().addAll(doc.findText("{...}"), Control.legacyText().tag("City"));
        assertThat(doc.bookmarks().find("City")).isPresent();
        assertThat(doc.contentControls().values()).isEqualTo(Map.of("Check1", "false", "Check2", "false", "City", ""));
        assertThatThrownBy(() -> doc.contentControls()
                        .add(doc.range(0, 0), Control.legacyText().tag("city")))
                .hasMessageContaining("has that name");

        doc.contentControls().setValues(Map.of("Check2", "true", "City", "Oslo"));

        Doc again = Saved.of(doc).reopen();
        assertThat(again.contentControls().values())
                .isEqualTo(Map.of("Check1", "false", "Check2", "true", "City", "Oslo"));
        assertThat(again.bookmarks().get("City").range().text()).isEqualTo("Oslo");
        again.contentControls().unwrapAll();
        assertThat(again.body().text()).isEqualTo("☐☒ Oslo.\r");
        assertThat(Saved.of(again).xml(MAIN)).doesNotContain("fldChar", "instrText");
    }

    @Test
    void aSymbolBecomesABoxWithoutItsFont() {
        Doc doc = Fixture.doc(" yes");
        Range symbol = doc.range(0, 0).insertSymbol("Wingdings", 0xFE);
        assertThat(doc.contentControls()
                        .add(symbol, Control.checkBox().checked(true))
                        .isChecked())
                .isTrue();
        assertThat(Saved.of(doc).xml(MAIN)).contains("☒").doesNotContain("Wingdings");
    }

    @Test
    void trackedWorkCanBeRejectedOrAccepted() {
        Doc doc = Fixture.doc("a {x} b ⟦sdt:old⟧ ⟦sdt:kept⟧ {y}");
        doc.tracking("Ed", () -> {
            doc.contentControls().get(1).unwrap();
            doc.contentControls().get(0).setValue("new");
            doc.contentControls().addAll(doc.findText("{x}"), Control.text().tag("x"));
            doc.contentControls()
                    .addAll(doc.findText("{y}"), Control.legacyCheckBox().tag("y"));
            doc.contentControls().setValue("x", "filled");
            assertThatThrownBy(() -> doc.contentControls().setValue("y", "true"))
                    .hasMessageContaining("while changes are tracked");
        });
        Doc rejected = Saved.of(doc).reopen();
        rejected.revisions().rejectAll();
        doc.revisions().acceptAll();
        assertThat(rejected.body().text()).isEqualTo("a {x} b old kept {y}\r");
        assertThat(rejected.contentControls().stream().map(ContentControl::value))
                .containsExactly("old", "kept");
        assertThat(doc.contentControls().stream().map(ContentControl::value)).containsExactly("filled", "new", "false");
    }

    @Test
    void aBoundControlUpdatesItsStoreAndItsTwins() {
        Doc doc = bound(control("a", "/n:r[1]/n:v[2]", "old")
                + control("b", "/n:r/n:v[2]", "old")
                + control("c", "/n:r[1]/@k", "1"));
        doc.contentControls().setValue("a", "x < y").setValue("c", "2");
        assertThat(doc.body().text()).isEqualTo("x < y\rx < y\r2\r");
        Saved saved = Saved.of(doc);
        assertThat(saved.elements(STORE, "v").stream().map(v -> v.getTextContent()))
                .containsExactly("first", "x < y");
        assertThat(saved.root(STORE).getAttribute("k")).isEqualTo("2");
        assertThat(doc.warnings()).isEmpty();
    }

    @Test
    void anOrdinaryEditReachesTheStoreOnSaving() {
        Doc doc = bound(control("a", "/n:r[1]/n:v[2]", "old"));
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.findText("old").replaceWith("never");
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
        assertThat(Saved.of(doc).xml(STORE)).contains(">old<");
        doc.findText("ld").replaceWith("ak");
        assertThat(Saved.of(doc).xml(STORE)).contains(">oak<");
        doc.tracking("Ed", () -> doc.findText("oak").replaceWith("elm"));
        assertThat(Saved.of(doc).xml(STORE)).contains(">elm<");
        doc.revisions().rejectAll();
        assertThat(Saved.of(doc).xml(STORE)).contains(">oak<");
    }

    @Test
    void twinsThatWereGivenDifferentTextsBothKeepThem() {
        Doc doc = bound(control("a", "/n:r/n:v[2]", "old") + control("b", "/n:r/n:v[2]", "old"));
        doc.findText("old").replaceWith(hit -> hit.start() == 0 ? "one" : "two");
        Saved saved = Saved.of(doc);
        assertThat(saved.reopen().body().text()).isEqualTo("one\rtwo\r");
        assertThat(saved.xml(STORE)).contains(">two<");
        assertThat(saved.elements(MAIN, "dataBinding")).hasSize(1);
        assertThat(doc.warnings()).singleElement().asString().contains("\"a\"", "no longer bound");
    }

    @Test
    void rejectingATrackedValueBringsThePlaceholderBack() {
        Doc doc = Fixture.doc("a {x} b");
        doc.contentControls().addAll(doc.findText("{x}"), Control.text().tag("x"));
        String before = doc.body().text();
        doc.tracking("Ed", () -> doc.contentControls().setValue("x", "filled"));
        Doc rejected = Saved.of(doc).reopen();
        assertThat(rejected.contentControls().get("x").value()).isEqualTo("filled");
        rejected = Saved.of(rejected.revisions().rejectAll()).reopen();
        assertThat(rejected.body().text()).isEqualTo(before);
        assertThat(rejected.contentControls().get("x").value()).isEmpty();
        assertThat(Saved.of(doc.revisions().acceptAll()).reopen().body().text()).isEqualTo("a filled b\r");
    }

    @Test
    void aStoreThatCannotBeUpdatedIsReported() {
        Doc doc = bound(control("a", "/n:r/n:none", "old") + control("b", "//n:v[last()]", "old"));
        doc.findText("old").replaceWith("new");
        assertThat(Saved.of(doc).elements(MAIN, "dataBinding")).hasSize(1);
        assertThat(doc.warnings()).hasSize(2).allMatch(warning -> warning.contains("was not updated"));
    }

    @Test
    void aControlBoundToACorePropertyUpdatesIt() {
        String title = control("t", "/c:coreProperties[1]/n:title[1]", "old")
                .replace("{1}", "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}")
                .replace(
                        "urn:x'",
                        "http://purl.org/dc/elements/1.1/' xmlns:c='http://schemas.openxmlformats.org/package/2006/metadata/core-properties'");
        Map<String, byte[]> entries = Fixture.ofXml(title)
                .entry(
                        "docProps/core.xml",
                        "application/vnd.openxmlformats-package.core-properties+xml",
                        null,
                        "",
                        utf8(
                                "<coreProperties xmlns='http://schemas.openxmlformats.org/package/2006/metadata/core-properties'/>"))
                .entries();
        entries.put(
                "_rels/.rels",
                utf8(
                        new String(entries.get("_rels/.rels"), StandardCharsets.UTF_8)
                                .replace(
                                        "</Rel",
                                        "<Relationship Id='c' Type='http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties' Target='docProps/core.xml'/></Rel")));
        Doc doc = Doc.open(Fixture.zip(entries));
        doc.findText("old").replaceWith("Annual report");
        assertThat(Saved.of(doc)
                        .reopen()
                        .poi()
                        .getProperties()
                        .getCoreProperties()
                        .getTitle())
                .isEqualTo("Annual report");
    }

    private static String control(String tag, String path, String text) {
        return "<w:p><w:sdt><w:sdtPr><w:tag w:val='" + tag
                + "'/><w:dataBinding w:prefixMappings=\"xmlns:n='urn:x'\" w:xpath='" + path
                + "' w:storeItemID='{1}'/><w:text/></w:sdtPr><w:sdtContent><w:r><w:t>" + text
                + "</w:t></w:r></w:sdtContent></w:sdt></w:p>";
    }

    private static Doc bound(String body) {
        return Fixture.ofXml(body)
                .entry(
                        STORE,
                        "application/xml",
                        Fixture.REL + "customXml",
                        "rIdData",
                        utf8("<r xmlns='urn:x' k='1'><v>first</v><v>old</v></r>"))
                .open();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
