package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.DocException;
import io.github.docrange.field.Caption;
import io.github.docrange.field.FieldCode;
import io.github.docrange.find.Query;
import io.github.docrange.form.Control;
import io.github.docrange.form.ProtectionKind;
import io.github.docrange.format.Font;
import io.github.docrange.format.Highlight;
import io.github.docrange.format.StyleType;
import io.github.docrange.format.TabStop;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.list.ListKind;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.SectionStart;
import io.github.docrange.table.TableStyle;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Jvm;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.LetterCase;
import io.github.docrange.text.Picture;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The same edits and clock give the same bytes under any default locale and time zone. */
class DefaultLocaleTest {
    /** Turkish has its own small I. Arabic and Thai have their own digits, and Thai its own calendar. */
    @Test
    void theDefaultsChangeNoByte() {
        Saved expected = run("", "UTC");
        assertThat(expected.xml("word/document.xml")).contains("superscript", "w:val=\"right\"", "isparta");
        for (Saved actual : List.of(
                run("tr-TR", "Pacific/Kiritimati"),
                run("ar-EG", "Pacific/Pago_Pago"),
                run("th-TH-u-ca-buddhist-nu-thai", "Asia/Kathmandu"))) {
            expected.entries()
                    .keySet()
                    .forEach(part -> assertThat(actual.xml(part)).as(part).isEqualTo(expected.xml(part)));
            assertThat(actual.bytes()).isEqualTo(expected.bytes());
        }
    }

    /** Each run has its own JVM, since tables that a class fills when it is loaded could depend on the locale too. */
    private static Saved run(String locale, String zone) {
        List<String> output = Jvm.run(MainPaths.class, "-Dtest.locale=" + locale, "-Duser.timezone=" + zone);
        return Saved.of(Base64.getDecoder().decode(output.get(output.size() - 1)));
    }

    static final class MainPaths {
        private MainPaths() {}

        public static void main(String[] arguments) {
            Locale.setDefault(Locale.forLanguageTag(System.getProperty("test.locale")));
            OpenOptions options = OpenOptions.defaults()
                    .withClock(Clock.fixed(Instant.parse("2024-05-06T22:30:00Z"), ZoneId.of("Europe/Rome")));
            Doc made = Doc.create(options);
            made.body()
                    .setText(
                            "TITLE\rISPARTA is in it.<FN:A note.> It is.<EN:Last.>\rfirst item\rformat\rdata\rfields\rday\rlink");
            Doc doc = Doc.open(made.toBytes(), options);
            editText(doc);
            addTables(doc);
            addFields(doc);
            doc.sections().get(0).setStart(SectionStart.CONTINUOUS).setOrientation(Orientation.LANDSCAPE);
            doc.sections()
                    .get(0)
                    .header(HeaderKind.FIRST_PAGE)
                    .getOrCreate()
                    .range()
                    .insertAfter("first");
            doc.protection().protect(ProtectionKind.TRACKED_CHANGES);
            doc.body().insertParagraphAfter(readings(doc));
            System.out.println(Base64.getEncoder().encodeToString(doc.toBytes()));
        }

        private static void editText(Doc doc) {
            doc.find("<FN:*>").toFootnotes().find("<EN:*>").toEndnotes();
            at(doc, "TITLE").style("HEADING 1").changeCase(LetterCase.TITLE);
            at(doc, "ISPARTA").changeCase(LetterCase.LOWER);
            doc.find(Query.text("IS").ignoreCase().wholeWord()).replaceWithPattern("lies");
            doc.tracking("Iris", () -> doc.findWildcards("<(i)n>").replaceWithPattern("\\1nside"));
            doc.comments().add(at(doc, "item"), "Is it?", "iris irwin").reply("It is.", "Ian");
            for (ListKind kind : ListKind.values()) {
                doc.lists().apply(at(doc, "first"), kind);
            }
            at(doc, "format")
                    .format(FormattingTest.EVERY_FONT.hidden(false).superscript())
                    .format(FormattingTest.EVERY_FORMAT);
            at(doc, "format")
                    .insertAlignmentTab(TabStop.Kind.RIGHT, TabStop.Leader.MIDDLE_DOT)
                    .insertPicture(Picture.of(Fixture.png()));
            for (Highlight highlight : Highlight.values()) {
                doc.body().insertParagraphAfter(highlight.name()).highlight(highlight);
            }
            doc.styles()
                    .add("inline iris", StyleType.CHARACTER)
                    .format(Font.of().size(10.5).subscript());
            doc.contentControls()
                    .add(at(doc, "day"), Control.date("d MMMM yyyy"))
                    .setDate(LocalDate.of(2024, 4, 3));
            doc.hyperlinks().add(at(doc, "link"), "https://example.org/I i");
        }

        private static void addTables(Doc doc) {
            byte[] csv = "SEP=;\nItem;Price\nIlk;1,200.50\nişte;3\nıslak;4".getBytes(StandardCharsets.UTF_8);
            doc.tables()
                    .addCsv(at(doc, "data"), new ByteArrayInputStream(csv))
                    .appendRows(List.of(List.of(LocalDate.of(2024, 1, 2), 1234.5)))
                    .sortBy("ITEM")
                    .tableStyle(TableStyle.BANDED)
                    .columnWidthsPercent(33.5, 66.5);
        }

        private static void addFields(Doc doc) {
            doc.properties().set("Title", "title");
            doc.properties().set("Price", 1234.5);
            doc.properties().set("Issued", Instant.parse("2024-01-02T23:00:00Z"));
            doc.fields().addCaption(at(doc, "fields"), Caption.of("Illustration"));
            for (String code : List.of(
                    "time \\@ \"dddd d MMMM yyyy HH:mm\"",
                    "DATE",
                    "title \\* Upper",
                    "DOCPROPERTY PRICE \\# #,##0.00",
                    "DOCPROPERTY ISSUED \\@ d/M/yyyy",
                    "SEQ i \\* ROMAN",
                    "SEQ i \\* OrdText",
                    "if 1 < 2 yes no",
                    "mergefield ID",
                    "TOC \\o \"1-3\" \\h")) {
                doc.fields().add(doc.body().insertParagraphAfter("x").trim(), FieldCode.parse(code));
            }
            doc.fields().merge(Map.of("id", 12.5));
            doc.fields().update();
        }

        /** Gives what is read from the document, so that it is compared too. */
        private static String readings(Doc doc) {
            String refusal = "";
            try {
                doc.properties().setVariable("v", "x".repeat(70_000));
            } catch (DocException e) {
                refusal = e.toString();
            }
            return List.of(
                            refusal,
                            doc.lists().labels(),
                            doc.body().wordCount(),
                            doc.body().sentences().count(),
                            at(doc, "format").font(),
                            at(doc, "format").paragraphFormat(),
                            doc.protection().kind(),
                            doc.warnings())
                    .toString()
                    .replaceAll("\\p{Cntrl}", " ");
        }

        private static Range at(Doc doc, String text) {
            return doc.body().findText(text).get(0);
        }
    }
}
