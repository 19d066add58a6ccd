package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import io.github.docrange.format.Font;
import io.github.docrange.notation.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The replacing verbs on real files: the text comes out right, and nothing is lost or doubled. */
class FindCorpusTest {
    private static final List<String> KEPT =
            List.of("bookmarkStart", "commentReference", "footnoteReference", "endnoteReference", "drawing");
    private static final String SWAP = "([a-z]{2})([ ,.\u0001\u0002]+)([A-Za-z]{2})";

    @Test
    void movingGroupsAndRewritingKeepEverything() throws IOException {
        List<org.junit.jupiter.api.function.Executable> checks = new ArrayList<>();
        for (Path file : Shared.corpus()) {
            if (Files.size(file) < 200_000 && Files.readAllBytes(file)[0] == 'P') {
                checks.add(() -> check(file));
            }
        }
        assertThat(checks).hasSizeGreaterThan(100);
        org.junit.jupiter.api.Assertions.assertAll(checks);
    }

    private static void check(Path file) {
        Doc doc = Doc.open(file);
        String name = file.getFileName().toString();
        String text = doc.body().text();
        List<Integer> before = counts(doc);
        assertThat(lengthOf(doc, Font.of().bold()) + lengthOf(doc, Font.of().bold(false)))
                .as(name)
                .isEqualTo(text.replaceAll("[\r\u0007]", "").length());

        Matches found = doc.body().findRegex(SWAP);
        StringBuilder expected = new StringBuilder(text);
        found.forEach(hit -> expected.replace(
                hit.start(),
                hit.end(),
                hit.group(3).text() + hit.group(2).text() + hit.group(1).text()));
        found.replaceWithPattern("$3$2$1");
        doc.body().findRegex(".+").rewrite(hit -> hit.text().replace("e", "ée"));

        assertThat(Doc.open(doc.toBytes()).body().text())
                .as(name)
                .isEqualTo(expected.toString().replace("e", "ée"));
        assertThat(counts(doc)).as("%s in %s", KEPT, name).isEqualTo(before);
    }

    private static int lengthOf(Doc doc, Font font) {
        return String.join("", doc.body().find(Query.formatted(font)).texts()).length();
    }

    private static List<Integer> counts(Doc doc) {
        return KEPT.stream()
                .map(name -> doc.document.body().root().peek(name).size())
                .toList();
    }
}
