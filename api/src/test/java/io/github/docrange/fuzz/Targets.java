package io.github.docrange.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.error.DocException;
import io.github.docrange.error.OpenException;
import io.github.docrange.find.Query;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What the fuzz targets share. Each target takes any bytes, and must either work or throw a
 * {@link DocException}. The {@code fuzz} profile gives them to Jazzer: see docs/architecture.md.
 */
final class Targets {
    static final byte[] SAMPLE = Fixture.of(
                    "One |«b»two‹fn 1›, (2024-01-31)\t<FN:a <b> c>¶##é😀## ‹bm a›“aa”‹/bm a›‹pic›¶"
                            + "⟦table:⟦row:⟦cell:x⟧⟦cell:⟦field PAGE:1⟧⟧⟧⟧end")
            .footnote("‹ref› note")
            .bytes();
    private static final Doc READ_ONLY = Doc.open(SAMPLE);
    private static final List<UnaryOperator<Query>> OPTIONS = List.of(
            Query::ignoreCase,
            Query::wholeWord,
            Query::prefix,
            Query::ignorePunctuation,
            Query::ignoreWhiteSpace,
            Query::ignoreDiacritics,
            Query::acrossParagraphs);

    private Targets() {}

    /** Loads the classes that edits need, so that instrumenting them is not taken for a slow input. */
    static void warmUp() {
        scan("<w:p><w:r><w:t>ae</w:t></w:r></w:p>".getBytes(StandardCharsets.UTF_8));
    }

    /** The first byte chooses options. What follows a line feed is searched too, so that any pattern can match. */
    static void search(Function<String, Query> parser, byte[] input) {
        if (input.length == 0) {
            return;
        }
        String[] lines = text(input, 1).split("\n", 2);
        try {
            Query query = parser.apply(lines[0]);
            for (int i = 0; i < OPTIONS.size(); i++) {
                query = (input[0] >> i & 1) == 0 ? query : with(query, OPTIONS.get(i));
            }
            Doc doc = lines.length == 1
                    ? READ_ONLY
                    : Doc.create().body().setText(lines[1]).doc();
            int end = 0;
            for (Match match : doc.body().find(query)) {
                assertThat(match.start()).isBetween(end, match.end());
                end = match.end();
                for (int group = 1; group <= match.groupCount(); group++) {
                    assertThat(!match.hasGroup(group) || match.contains(match.group(group)))
                            .isTrue();
                }
            }
        } catch (DocException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    private static Query with(Query query, UnaryOperator<Query> option) {
        try {
            return option.apply(query);
        } catch (DocException notForThisSyntax) {
            return query;
        }
    }

    static void scan(byte[] body) {
        Map<String, byte[]> entries = Fixture.ofXml("@").entries();
        String around = new String(entries.get("word/document.xml"), StandardCharsets.ISO_8859_1);
        entries.put(
                "word/document.xml",
                around.replace("@", new String(body, StandardCharsets.ISO_8859_1))
                        .getBytes(StandardCharsets.ISO_8859_1));
        Doc doc;
        try {
            doc = Doc.open(Fixture.zip(entries));
            Saved.texts(doc);
        } catch (OpenException refusal) {
            assertThat(refusal.getMessage()).contains("document.xml");
            return;
        }
        edit(doc, () -> doc.findText("e").replaceWith("é\r&"));
        edit(doc, () -> doc.findText("a").bold());
        edit(doc, () -> doc.tracking("Ann", () -> doc.findRegex("a.?").delete()));
        edit(doc, () -> doc.revisions().acceptAll());
        edit(doc, () -> doc.range(doc.body().end() / 3, doc.body().end()).delete());
    }

    /** Checks that an edit is either refused with the text unchanged, or survives saving and reopening. */
    static void edit(Doc doc, Runnable edit) {
        List<String> before = Saved.texts(doc);
        try {
            edit.run();
        } catch (DocException refusal) {
            assertThat(Saved.texts(doc)).isEqualTo(before);
            return;
        }
        // A first save numbers the new captions.
        doc.toBytes();
        Saved.of(doc);
    }

    static String text(byte[] input, int from) {
        return new String(input, from, input.length - from, StandardCharsets.UTF_8);
    }
}
