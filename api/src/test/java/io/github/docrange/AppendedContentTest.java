package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What hangs on the text of an appended document: notes, comments, revisions, bookmarks, pictures, data and properties. */
class AppendedContentTest {
    private static final ImportOptions FLOWING = ImportOptions.defaults().withTargetSection(true);

    @Test
    void notesComeAlongAndCountOn() {
        Doc doc = Fixture.of("one‹fn 1›").footnote("‹ref›ours").open();
        doc.append(
                Fixture.of("two‹fn 1›‹en 1›")
                        .footnote("‹ref›‹bm a›theirs‹/bm a›")
                        .endnote("‹ref›⟦ins:end⟧")
                        .open(),
                FLOWING);
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("one‹fn 1›¶two‹fn 2›‹en 1›");
        assertThat(saved.items("footnote")).containsExactly("‹ref›ours", "‹ref›‹bm a›theirs‹/bm a›");
        assertThat(saved.reopen().revisions().count()).isOne();
    }

    @Test
    void marksThatShareANoteGoOnSharingIt() {
        Doc doc = Fixture.doc("one");
        doc.append(Fixture.of("two‹fn 1›‹fn 1›").footnote("‹ref›theirs").open(), FLOWING);
        assertThat(Saved.of(doc).items("footnote")).containsExactly("‹ref›theirs");
    }

    @Test
    void notesKeepTheFormatOfTheirNumbers() {
        Doc doc = Fixture.of("one‹fn 1›").footnote("‹ref›ours").open();
        doc.append(Fixture.of("two‹fn 1›")
                .footnote("‹ref›theirs")
                .part("settings", "<w:footnotePr><w:numFmt w:val='upperRoman'/></w:footnotePr>")
                .open());
        assertThat(Saved.of(doc).reopen().footnotes()).extracting(Note::number).containsExactly("1", "II");
    }

    @Test
    void commentThreadsKeepTheirAuthorsDatesAndStates() {
        Instant then = Instant.parse("2020-02-03T04:05:00Z");
        Doc source = Doc.create(OpenOptions.defaults().withClock(Clock.fixed(then, ZoneId.of("Asia/Tokyo"))));
        source.comments()
                .add(source.body().setText("two"), "Why?", "Ann")
                .resolve()
                .reply("So.", "Bob");
        Doc doc = Fixture.of("‹c 1›one‹/c 1›‹cref 1›").comment("Ours").open();
        doc.append(source);
        doc.append(source);
        Saved saved = Saved.of(doc);
        List<Comment> threads = saved.reopen().comments().threads();
        assertThat(threads)
                .extracting(thread ->
                        thread.text() + " on " + thread.scope().orElseThrow().text())
                .containsExactly("Ours on one", "Why? on two", "Why? on two");
        for (Comment thread : threads.subList(1, 3)) {
            assertThat(thread.isResolved()).isTrue();
            assertThat(thread.date()).contains(then);
            assertThat(thread.replies()).extracting(Comment::author).containsExactly("Bob");
        }
        assertThat(saved.elements("word/commentsIds.xml", "commentId"))
                .extracting(id -> id.getAttribute("w16cid:durableId"))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void revisionsStayPending() {
        Saved.assertEdit(
                "⟦ins:one⟧",
                doc -> doc.append(Fixture.doc("⟦del:two⟧«ins»¶⟦ins:three⟧"), FLOWING),
                "⟦ins:one⟧¶⟦del:two⟧«ins»¶⟦ins:three⟧");
    }

    @Test
    void aBookmarkWhoseNameIsTakenIsRenamedAndItsReferencesFollow() {
        Doc doc = Fixture.doc("‹bm Term›one‹/bm Term›⟦field REF Term:one⟧");
        doc.append(Fixture.of("‹bm term›two‹/bm term›‹begin›‹code REF›‹code term›‹sep›?‹end›‹fn 1›")
                .footnote("‹ref›⟦field REF term:?⟧")
                .header("⟦field REF term:?⟧")
                .open());
        assertThat(doc.fields().update().kept()).isEmpty();
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.bookmarks()).extracting(Bookmark::name).containsExactly("Term", "term_2");
        assertThat(saved.fields()).extracting(Field::result).containsExactly("one", "two", "two", "two");
    }

    @Test
    void anEqualPictureIsStoredOnce() {
        Doc doc = Fixture.doc("‹pic›");
        doc.append(Fixture.of("‹pic›").header("‹pic›").open());
        Saved saved = Saved.of(doc);
        assertThat(saved.entries().keySet())
                .filteredOn(name -> name.contains("media"))
                .hasSize(1);
        assertThat(saved.elements("word/document.xml", "docPr"))
                .extracting(drawing -> drawing.getAttribute("id"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void boundDataThatDiffersGetsAStoreOfItsOwn() {
        Doc doc = bound("Ann");
        doc.append(bound("Bob"));
        doc.append(bound("Ann"));
        doc.contentControls().get(1).setValue("Cy");
        Saved saved = Saved.of(doc);
        assertThat(saved.reopen().contentControls())
                .extracting(control -> control.range().text())
                .containsExactly("Ann", "Cy", "Ann");
        assertThat(saved.entries().keySet().stream()
                        .filter(name -> name.matches("customXml/item\\d+.xml"))
                        .map(name -> saved.root(name).getTextContent()))
                .containsExactlyInAnyOrder("Ann", "Cy");
    }

    @Test
    void aControlThatShowsTheSourcesTitleKeepsIt() {
        Doc doc = Fixture.doc("one");
        doc.properties().set("Title", "Ours");
        Doc source = control(
                        "Theirs",
                        "w:prefixMappings=\"xmlns:c='http://schemas.openxmlformats.org/package/2006/metadata/core-properties' "
                                + "xmlns:d='http://purl.org/dc/elements/1.1/'\" w:xpath='/c:coreProperties[1]/d:title[1]' w:storeItemID='{6C3C8BC8-F283-45AE-878A-BAB7291924A1}'")
                .open();
        source.properties().set("Title", "Theirs").set("Author", "Secret");
        doc.append(source);
        assertThat(Saved.of(doc).root("customXml/item1.xml").getTextContent()).isEqualTo("Theirs");
        doc.contentControls().get(0).setValue("New");
        assertThat(Saved.of(doc).reopen().properties().get("Title")).contains("Ours");
    }

    @Test
    void fieldsGoOnShowingTheSourcesProperties() {
        Doc doc = Fixture.doc("one");
        doc.properties().set("Client", "Ann");
        Doc source = Fixture.doc("⟦field DOCPROPERTY Client:Bob⟧ ⟦field DOCPROPERTY Matter:7⟧ ⟦field DOCVARIABLE v:x⟧");
        source.properties().set("Client", "Bob").set("Matter", 7).setVariable("v", "x");
        doc.append(source);
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.FIELD_LOCKED);
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.fields().update().kept()).hasSize(1);
        assertThat(saved.fields())
                .extracting(field -> field.result() + " " + field.isLocked())
                .containsExactly("Bob true", "7 false", "x false");
    }

    @Test
    void theCodeOfAFieldAcrossParagraphsStaysOutOfTheText() {
        String field = "a‹begin›‹code IF›¶code¶‹sep›b¶c‹end›";
        Doc doc = Fixture.doc(field);
        doc.append(Fixture.doc(field), FLOWING);
        assertThat(Saved.of(doc).reopen().body().text()).isEqualTo("ab\rc\rab\rc\r");
    }

    @Test
    void aTableOfContentsIsMarkedAsOutOfDate() {
        Doc doc = Fixture.doc("one");
        doc.append(Fixture.doc("‹begin›‹code TOC›‹sep›two‹end›"));
        assertThat(Saved.of(doc).elements("word/document.xml", "fldChar").get(0).getAttribute("w:dirty"))
                .isEqualTo("true");
    }

    @Test
    void citedSourcesAndPlaceholderTextsAreMerged() {
        Doc doc = withLibrary("A", "ours");
        doc.append(withLibrary("B", "theirs"));
        Saved saved = Saved.of(doc);
        assertThat(saved.root("customXml/item1.xml").getTextContent()).isEqualTo("AoursBtheirs");
        assertThat(saved.elements("word/glossary/document.xml", "name"))
                .extracting(name -> name.getAttribute("w:val"))
                .containsExactly("Hint", "Hint (2)");
        assertThat(saved.elements("word/document.xml", "docPart"))
                .extracting(name -> name.getAttribute("w:val"))
                .containsExactly("Hint", "Hint (2)");
    }

    @Test
    void strictAndTransitionalFilesAreJoinedInTheTargetsDialect() {
        Doc strict = strict(
                "<w:p><w:pPr><w:ind w:start='1.5pt'/><w:jc w:val='end'/></w:pPr><w:r><w:t>two</w:t></w:r></w:p>");
        Doc transitional = Fixture.doc("one«jc=right»¶");
        assertThat(Saved.of(transitional.copy().append(strict).doc()).xml("word/document.xml"))
                .doesNotContain("purl.oclc.org", "\"end\"")
                .contains("w:left=\"30\"");
        assertThat(Saved.of(strict.append(transitional).doc()).xml("word/document.xml"))
                .doesNotContain("wordprocessingml/2006/main", "\"right\"")
                .contains("one");
    }

    @Test
    void anImportedWordFileGoesIntoAStrictDocumentAsItIs() {
        byte[] imported = Fixture.of("inner").bytes();
        Fixture source = Fixture.ofXml("<w:altChunk r:id='rIdChunk'/><w:p/>");
        source.entry(
                "word/chunk.docx",
                "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml",
                "http://schemas.openxmlformats.org/officeDocument/2006/relationships/aFChunk",
                "rIdChunk",
                imported);

        Saved joined = Saved.of(strict("<w:p/>").append(source.open()).doc());

        assertThat(joined.entries().values()).contains(imported);
    }

    private static Doc strict(String body) {
        Map<String, byte[]> entries = Fixture.ofXml(body).entries();
        entries.replaceAll((name, bytes) -> new String(bytes, StandardCharsets.UTF_8)
                .replace(
                        "schemas.openxmlformats.org/wordprocessingml/2006/main",
                        "purl.oclc.org/ooxml/wordprocessingml/main")
                .replace(
                        "schemas.openxmlformats.org/officeDocument/2006/relationships",
                        "purl.oclc.org/ooxml/officeDocument/relationships")
                .getBytes(StandardCharsets.UTF_8));
        return Doc.open(Fixture.zip(entries));
    }

    private static Doc bound(String value) {
        return control(value, "w:xpath='/name' w:storeItemID='{1}'")
                .entry(
                        "customXml/item1.xml",
                        "application/xml",
                        Fixture.REL + "customXml",
                        "rIdData",
                        bytes("<name>" + value + "</name>"))
                .entry(
                        "customXml/itemProps1.xml",
                        "application/xml",
                        null,
                        "",
                        bytes(
                                "<ds:datastoreItem ds:itemID='{1}' xmlns:ds='http://schemas.openxmlformats.org/officeDocument/2006/customXml'/>"))
                .entry(
                        "customXml/_rels/item1.xml.rels",
                        "application/vnd.openxmlformats-package.relationships+xml",
                        null,
                        "",
                        bytes(
                                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='rId1' Type='"
                                        + Fixture.REL + "customXmlProps' Target='itemProps1.xml'/></Relationships>"))
                .open();
    }

    private static Fixture control(String text, String binding) {
        return Fixture.ofXml("<w:p><w:sdt><w:sdtPr><w:dataBinding " + binding
                + "/><w:text/></w:sdtPr><w:sdtContent><w:r><w:t>" + text + "</w:t></w:r></w:sdtContent></w:sdt></w:p>");
    }

    private static Doc withLibrary(String tag, String text) {
        return Fixture.ofXml(
                        "<w:p><w:sdt><w:sdtPr><w:placeholder><w:docPart w:val='Hint'/></w:placeholder></w:sdtPr><w:sdtContent><w:fldSimple w:instr='CITATION "
                                + tag + "'><w:r><w:t>cited</w:t></w:r></w:fldSimple></w:sdtContent></w:sdt></w:p>")
                .entry(
                        "customXml/item1.xml",
                        "application/xml",
                        Fixture.REL + "customXml",
                        "rIdData",
                        bytes(
                                "<Sources xmlns='http://schemas.openxmlformats.org/officeDocument/2006/bibliography'><Source><Tag>"
                                        + tag + "</Tag><Title>" + text + "</Title></Source></Sources>"))
                .entry(
                        "word/glossary/document.xml",
                        "application/xml",
                        Fixture.REL + "glossaryDocument",
                        "rIdGlossary",
                        bytes("<w:glossaryDocument" + Fixture.NAMESPACES
                                + "><w:docParts><w:docPart><w:docPartPr><w:name w:val='Hint'/></w:docPartPr><w:docPartBody><w:p><w:r><w:t>"
                                + text
                                + "</w:t></w:r></w:p></w:docPartBody></w:docPart></w:docParts></w:glossaryDocument>"))
                .open();
    }

    private static byte[] bytes(String xml) {
        return xml.getBytes(StandardCharsets.UTF_8);
    }
}
