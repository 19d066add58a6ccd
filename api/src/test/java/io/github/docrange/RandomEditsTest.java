package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;

/** Random moves, edits and rollbacks do to a document and its ranges what they do to a plain string. */
class RandomEditsTest {
    private static final String BODY = "One «b»two|three ⟦link:a li|nk⟧ and‹fn 1› more«jc=center»¶"
            + "‹bm a›A ‹begin›‹code PAGE›‹sep›12‹end› field‹/bm a› ⟦field DATE:today⟧ ⟦del:gone⟧⟦ins:new⟧ text¶"
            + "⟦table:⟦row:⟦cell:a1¶a2⟧⟦cell:b ⟦link:in⟧⟧⟧⟦row:⟦cell:‹c 1›c‹/c 1›‹cref 1›⟧⟦cell:⟧⟧⟧"
            + "After ‹pic› the‹fn 2› ⟦sdt:control⟧\ttab¶⟦block:In a block¶second⟧joined«del»¶ here«sectPr»¶"
            + "‹begin›‹code TOC›‹sep›⟦link:first⟧¶⟦link:next⟧¶‹end›¶⟦table:⟦row:⟦cell:x⟧⟦cell:y⟧⟧⟧The end.";
    private static final List<String> TEXTS = List.of("", "", "x", "new words ", "\r", "a\rb", "p\r", "\t", " & <y> ");

    private SplittableRandom random = new SplittableRandom(0);
    private final List<Range> ranges = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private Doc doc = Fixture.doc("");
    private PlainModel model = new PlainModel("", "");

    private static byte[] file() {
        return Fixture.of(BODY)
                .footnote("‹ref› one")
                .footnote("‹ref› two")
                .comment("why")
                .bytes();
    }

    @Test
    void inAFileThatWeOpened() {
        for (int seed = 0; seed < 400; seed++) {
            run(seed, Doc.open(file()));
        }
    }

    @Test
    void inADocumentOfPoi() throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            try (XWPFDocument poi = new XWPFDocument(new ByteArrayInputStream(file()))) {
                run(seed, Doc.of(poi));
                ByteArrayOutputStream written = new ByteArrayOutputStream();
                poi.write(written);
                assertThat(Doc.open(written.toByteArray()).body().text())
                        .as("seed %d", seed)
                        .isEqualTo(model.text());
            }
        }
    }

    private void run(int seed, Doc opened) {
        random = new SplittableRandom(seed);
        doc = opened;
        ranges.clear();
        log.clear();
        log.add("seed " + seed);
        String text = doc.body().text();
        char[] tables = " ".repeat(text.length()).toCharArray();
        Arrays.fill(tables, text.indexOf("a1"), text.indexOf("After"), 'A');
        Arrays.fill(tables, text.indexOf("x\u0007"), text.indexOf("The end"), 'B');
        model = new PlainModel(text, new String(tables));
        try {
            for (int i = 0; i < 25; i++) {
                step(0);
            }
            check();
            assertThat(Saved.of(doc).items("footnote"))
                    .hasSize((int) model.text().chars().filter(c -> c == 2).count());
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(String.join("\n", log).replace('\r', '¶'), e);
        }
    }

    private void step(int depth) {
        int length = model.text().length();
        int from = random.nextInt(length + 1);
        int to = Math.min(length, from + (random.nextInt(8) == 0 ? random.nextInt(40) : random.nextInt(5)));
        switch (random.nextInt(depth < 2 ? 10 : 8)) {
            case 0 -> keep(doc.range(from, to), from, to);
            case 1, 2 -> move();
            case 3, 4, 5, 6 -> replace(from, to, TEXTS.get(random.nextInt(TEXTS.size())));
            case 7 -> replaceAll("aeo ".substring(from % 4, from % 4 + 1), TEXTS.get(random.nextInt(TEXTS.size())));
            default -> transaction(depth, random.nextBoolean());
        }
        if (random.nextInt(3) == 0) {
            check();
        }
    }

    private void keep(Range range, int from, int to) {
        log.add("keep " + from + "-" + to);
        ranges.add(range);
        model.ranges.add(new int[] {from, to});
    }

    /** Moves a live range, and keeps the result beside what the same move gives on the string. */
    private void move() {
        if (ranges.isEmpty()) {
            return;
        }
        int index = random.nextInt(ranges.size());
        Range range = ranges.get(index);
        int from = model.ranges.get(index)[0];
        int to = model.ranges.get(index)[1];
        String text = model.text().replace('\u0007', '\r');
        if (from == text.length()) {
            return;
        }
        int count = random.nextInt(1, 6);
        switch (random.nextInt(6)) {
            case 0 -> keep(range.moveEnd(Unit.CHARACTER, count), from, Math.min(text.length(), to + count));
            case 1 -> keep(range.moveStart(Unit.CHARACTER, -count), Math.max(0, from - count), to);
            case 2 -> keep(range.moveEndUntil(" "), from, Math.max(to, text.indexOf(' ', to)));
            case 3 -> {
                int space = text.lastIndexOf(' ', from - 1);
                keep(range.moveStartUntil(" ", Range.BACKWARD), space < 0 ? from : space + 1, to);
            }
            case 4 -> keep(range.collapseToStart(), from, from);
            default ->
                keep(
                        range.expand(Unit.PARAGRAPH),
                        text.lastIndexOf('\r', from - 1) + 1,
                        text.indexOf('\r', Math.max(from, to - 1)) + 1);
        }
    }

    private void replace(int from, int to, String with) {
        if (!model.isUndecided(from, to)) {
            log.add("set " + from + "-" + to + " '" + with + "'");
            doc.range(from, to).setText(with);
            model.replace(from, to, with);
        }
    }

    private void replaceAll(String letter, String with) {
        log.add("all '" + letter + "' '" + with + "'");
        doc.body().findText(letter).replaceWith(with);
        for (int at = model.text().lastIndexOf(letter);
                at >= 0;
                at = model.text().lastIndexOf(letter, at - 1)) {
            model.replace(at, at + 1, with);
        }
    }

    private void transaction(int depth, boolean fails) {
        PlainModel before = model.copy();
        String xml = fails ? Saved.of(doc.toBytes()).body() : "";
        log.add("begin");
        Runnable steps = () -> doc.transaction(() -> {
            for (int i = random.nextInt(5); i > 0; i--) {
                step(depth + 1);
            }
            if (fails) {
                throw new UnsupportedOperationException("roll back");
            }
        });
        if (!fails) {
            steps.run();
            log.add("commit");
            return;
        }
        assertThatThrownBy(steps::run).hasMessage("roll back");
        log.add("rollback");
        model = before;
        List<Range> madeInside = ranges.subList(model.ranges.size(), ranges.size());
        madeInside.forEach(range -> assertThat(range.text()).hasSize(range.end() - range.start()));
        madeInside.clear();
        assertThat(Saved.of(doc.toBytes()).body()).isEqualTo(xml);
    }

    private void check() {
        assertThat(doc.body().text()).isEqualTo(model.text());
        for (int i = 0; i < ranges.size(); i++) {
            assertThat(new int[] {ranges.get(i).start(), ranges.get(i).end()})
                    .as("range %d", i)
                    .isEqualTo(model.ranges.get(i));
        }
    }
}
