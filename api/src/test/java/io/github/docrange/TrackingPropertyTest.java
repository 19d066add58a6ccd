package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.notation.Meaning;
import io.github.docrange.notation.Rounds;
import io.github.docrange.revision.Marking;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** For random tracked edits, rejecting gives the original, and accepting gives the text of the same edits untracked. */
class TrackingPropertyTest {
    private static final int ROUNDS = Rounds.of(250);
    private static final List<String> INLINE = List.of(
            "one ",
            "two",
            "«b»bold ",
            "«i»x\ty",
            "⟦link:site⟧",
            "⟦sdt:box⟧",
            "‹begin›‹code PAGE›‹sep›12‹end›",
            "‹pic›",
            "‹begin›‹code XE a›‹end›",
            "⟦ins:new ⟧",
            "⟦del:old⟧",
            "⟦ins:a⟦del:b⟧c⟧",
            "‹fn›",
            "⟦smartTag:tag⟧",
            "⟦field PAGE:34⟧");
    private static final List<String> ENDS = List.of("¶", "¶", "¶", "«jc=center»¶", "«ins»¶", "«del»¶");
    private static final List<String> TEXTS = List.of("", "", "Z", "new words", "\r", "p\rq", "t\r");

    @Test
    void rejectingGivesTheOriginalAndAcceptingTheUntrackedText() {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            StringBuilder log = new StringBuilder("seed " + seed);
            try {
                check(new Random(seed), log);
            } catch (AssertionError | RuntimeException e) {
                failures.add((log + " => " + e)
                        .replace('\r', '¶')
                        .replace('\u0007', '¤')
                        .replaceAll("\\s+", " "));
            }
        }
        failures.sort(Comparator.comparingInt(String::length));
        assertThat(failures.size())
                .as(
                        "failures, the shortest first:%n%s",
                        String.join("\n", failures.stream().limit(12).toList()))
                .isZero();
    }

    private static void check(Random random, StringBuilder log) {
        Doc earlier = fixture(random, log).open();
        earlier.tracking("Cy", () -> edit(random, earlier.body().text(), log).accept(earlier));
        byte[] original = earlier.toBytes();
        Doc tracked = Doc.open(original);
        Doc plain = Doc.open(original);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            Consumer<Doc> edit = edit(random, plain.body().text(), log);
            edit.accept(plain);
            tracked.tracking("Bo", List.of(Marking.values()).get(random.nextInt(3)), () -> edit.accept(tracked));
            assertThat(tracked.body().text())
                    .as("while tracked")
                    .isEqualTo(plain.body().text());
        }
        byte[] redline = Saved.of(tracked).bytes();
        OneAtATimeTest.assertListsFollowDecisions(redline, random);
        Doc ours = Doc.open(redline);
        ours.revisions().by("Bo").rejectAll();
        assertThat(Saved.texts(ours)).as("ours rejected").isEqualTo(Saved.texts(Doc.open(original)));
        assertThat(meaning(Doc.open(redline).revisions().rejectAll()))
                .as("rejected")
                .isEqualTo(meaning(Doc.open(original).revisions().rejectAll()));
        assertThat(Saved.texts(tracked.revisions().acceptAll()))
                .as("accepted")
                .containsExactlyInAnyOrderElementsOf(
                        Saved.texts(plain.revisions().acceptAll()));
        assertThat(Saved.of(tracked).reopen().revisions()).isEmpty();
    }

    private static String meaning(Doc doc) {
        Saved saved = Saved.of(doc);
        return Meaning.of(saved, "word/document.xml")
                + (saved.items("footnote").isEmpty() ? "" : Meaning.of(saved, "word/footnotes.xml"));
    }

    private static Consumer<Doc> edit(Random random, String text, StringBuilder log) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 5 : 25));
        int what = random.nextInt(13);
        StringBuilder now = new StringBuilder(pick(random, TEXTS));
        if (what > 8) {
            now = new StringBuilder(text.substring(from, to).replaceAll("[\u0001\u0002\u0007]", ""));
            int at = random.nextInt(now.length() + 1);
            now.replace(at, at + random.nextInt(3), pick(random, TEXTS));
        }
        String replacement = now.toString();
        log.append(" [" + from + "," + to + " " + what + " '" + replacement + "'" + "]");
        return switch (what) {
            case 0 -> doc -> doc.range(from, to).italic();
            case 1 -> doc -> doc.range(from, to).style("Heading 1");
            case 2 -> doc -> doc.findText("o").replaceWith(replacement);
            case 3 -> doc -> doc.findRegex("[a-z]+ ?").replaceWithPattern("$0s");
            case 4 -> doc -> doc.body().findText("two").toFootnotes();
            default -> doc -> doc.range(from, to).setText(replacement);
        };
    }

    private static Fixture fixture(Random random, StringBuilder log) {
        StringBuilder body = new StringBuilder();
        for (int blocks = random.nextInt(4); blocks > 0; blocks--) {
            switch (random.nextInt(6)) {
                case 0 ->
                    body.append("⟦table:⟦row:⟦cell:" + line(random) + "⟧⟦cell:c¶d⟧⟧⟦row:⟦cell:e⟧⟦cell:⟧⟧⟧"
                            + line(random) + "¶");
                case 1 -> body.append("⟦block:" + line(random) + "⟧");
                default ->
                    body.append(line(random) + "w" + pick(random, ENDS) + (random.nextBoolean() ? "" : "v") + "¶");
            }
        }
        body.append(line(random)).append('.');
        int notes = 0;
        for (int at = body.indexOf("‹fn›"); at >= 0; at = body.indexOf("‹fn›")) {
            body.insert(at + 3, " " + ++notes);
        }
        log.append(' ').append(body);
        Fixture fixture = Fixture.of(body.toString());
        for (int note = 1; note <= notes; note++) {
            fixture.footnote("‹ref›note " + note);
        }
        return fixture;
    }

    private static String line(Random random) {
        return random.ints(random.nextInt(4), 0, INLINE.size())
                .mapToObj(INLINE::get)
                .collect(Collectors.joining("|"));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
