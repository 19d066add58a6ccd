package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
            case 0, 1, 2 -> keep(doc.range(from, to), from, to);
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
