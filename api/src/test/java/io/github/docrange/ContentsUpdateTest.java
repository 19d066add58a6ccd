package io.github.docrange;

import static io.github.docrange.FieldNotation.field;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.field.FieldCode;
import io.github.docrange.revision.RevisionKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An update changes only those entries of a table of contents that are stale. */
class ContentsUpdateTest {
    private static final List<String> NAMES = List.of("Alpha", "Beta", "Gamma");

    private static Doc report(String switches) {
        Doc doc = Doc.create();
        doc.body().setText("toc\nfirst\nAlpha\nmiddle\nBeta\nGamma\nlast");
        NAMES.forEach(name -> text(doc, name).style("Heading 1"));
        doc.fields().add(text(doc, "toc"), FieldCode.parse("TOC " + switches));
        return Saved.of(doc).reopen();
    }

    private static Range text(Doc doc, String text) {
        return doc.findText(text).last().orElseThrow();
    }

    private static String table(Doc doc) {
        return doc.fields().ofType("TOC").get(0).result();
    }

    private static String revised(Doc doc, RevisionKind kind) {
        return doc.revisions().stream()
                .filter(revision -> revision.kind() == kind)
                .map(Revision::text)
                .collect(Collectors.joining())
                .replaceAll("[^A-Za-z]", "");
    }

    private static void assertUpdate(String switches, Consumer<Doc> edit, String struck, String typed, String entries) {
        Doc doc = report(switches);
        edit.accept(doc);
        String before = doc.body().text();
        Doc plain = Saved.of(doc).reopen();
        plain.fields().update();
        assertThat(table(plain)).isEqualTo(entries.replace(" ", "\t?\r") + "\t?\r");
        doc.tracking("Bo", () -> doc.fields().update());
        assertThat(revised(doc, RevisionKind.DELETION)).isEqualTo(struck);
        assertThat(revised(doc, RevisionKind.INSERTION)).isEqualTo(typed);
        Doc accepted = Saved.of(doc).reopen().revisions().acceptAll();
        assertThat(Saved.of(accepted).body()).isEqualTo(Saved.of(plain).body());
        assertThat(Saved.of(doc).reopen().revisions().rejectAll().body().text()).isEqualTo(before);
        accepted.tracking("Bo", () -> accepted.fields().update());
        assertThat(accepted.revisions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\o \\h", "\\o"})
    void onlyTheChangedEntryIsStruck(String switches) {
        for (String name : NAMES) {
            String all = String.join(" ", NAMES);
            assertUpdate(switches, doc -> text(doc, name).setText("New"), name, "New", all.replace(name, "New"));
            assertUpdate(
                    switches,
                    doc -> text(doc, name + "\r").delete(),
                    name,
                    "",
                    all.replace(name, "").replace("  ", " ").strip());
        }
        for (String entries : List.of("first Alpha Beta Gamma", "Alpha middle Beta Gamma", "Alpha Beta Gamma last")) {
            String added = entries.replaceAll("[A-Z]\\w+| ", "");
            assertUpdate(switches, doc -> text(doc, added).style("Heading 1"), "", added, entries);
        }
    }

    @Test
    void styleWithAnOutlineLevelIsListed() {
        Doc doc = Fixture.of("toc¶Annex«pStyle=Annex»¶Direct«outlineLvl=0»¶x")
                .part(
                        "styles",
                        "<w:style w:type=\"paragraph\" w:styleId=\"Annex\"><w:name w:val=\"Annex\"/><w:pPr><w:outlineLvl w:val=\"1\"/></w:pPr></w:style>")
                .open();
        Field table = doc.fields().add(text(doc, "toc"), FieldCode.parse("TOC \\o \"1-2\""));
        assertThat(table.result()).isEqualTo("Annex\t?\r");
        table.setCode(FieldCode.parse("TOC \\u \\t \"Title,1\"")).update();
        assertThat(table.result()).isEqualTo("Direct\t?\r");
    }

    @Test
    void entryKeepsItsPageThoughItsBookmarkStartsInTheParagraphBefore() {
        Doc doc = Fixture.doc(field("TOC \\u", "Old\t" + field("PAGEREF _Toc1", "10") + "¶")
                + "¶‹bm _Toc1›¶New‹/bm _Toc1›«outlineLvl=0»¶x");
        doc.fields().update();
        assertThat(table(doc)).isEqualTo("New\t10\r");
    }
}
