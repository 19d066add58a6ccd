package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Story;
import io.github.docrange.error.DocException;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.list.ListKind;
import io.github.docrange.testing.Fixture;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The indexes that follow edits must answer as those of a freshly opened copy do. After each random edit or rollback only
 * a few places are asked about, so that the next edit meets indexes that are partly filled.
 */
class IndexesTest {
    private static final class RollBack extends RuntimeException {}

    private static final int ROUNDS = Integer.getInteger("docrange.rounds", 1);
    private static final OpenOptions OPTIONS =
            OpenOptions.defaults().singleThreaded().withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    private static final List<byte[]> SAMPLES = Samples.all();

    @Test
    void labels() {
        compare(
                "List|Range.(delete|setText|setFormattedText|insertParagraph)|merge|Revision\\.",
                (doc, fresh, random) -> {
                    for (Place place : places(doc, fresh, random)) {
                        assertThat(doc.lists().labelOf(place.own))
                                .as("at %s", place)
                                .isEqualTo(fresh.lists().labelOf(place.fresh));
                    }
                });
    }

    @Test
    void labelsFollowTheMergingOfCells() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟧⟦row:⟦cell:b⟧⟧⟧c");
        doc.lists().apply(doc.body(), ListKind.NUMBERS);
        assertThat(doc.lists().labels()).containsExactly("1.", "2.", "3.");
        doc.poi().getTables().get(0).getRow(1).getCell(0).getCTTc().addNewTcPr().addNewVMerge();
        doc.refresh();
        assertThat(doc.lists().labels()).containsExactly("1.", "2.");
    }

    private interface Check {
        void compare(Doc doc, Doc fresh, SplittableRandom random);
    }

    /** The same stretch of the edited document and of its fresh copy. */
    private record Place(Range own, Range fresh) {}

    private static List<Place> places(Doc doc, Doc fresh, SplittableRandom random) {
        List<Place> places = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            int index = random.nextInt(3) > 0 ? 0 : random.nextInt(doc.stories().size());
            Story story = doc.stories().get(index);
            int length = story.range().end();
            int from = random.nextInt(length + 1);
            int to = Math.min(length, from + random.nextInt(1 << random.nextInt(6)));
            places.add(
                    new Place(story.range(from, to), fresh.stories().get(index).range(from, to)));
        }
        return places;
    }

    /** Runs random verbs, of which two in three have names that a pattern finds, and checks after each. */
    private static void compare(String often, Check check) {
        Predicate<String> isOften = Pattern.compile(often).asPredicate();
        List<Verbs.Verb> favoured = Sequence.VERBS.stream()
                .filter(verb -> isOften.test(verb.name()))
                .toList();
        for (int seed = 0; seed < 16 * ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Doc doc = Doc.open(SAMPLES.get(seed % SAMPLES.size()), OPTIONS);
            doc.lists().apply(doc.body(), ListKind.NUMBERS);
            Picks picks = new Picks(doc, Doc.open(SAMPLES.get(seed / 4 % SAMPLES.size()), OPTIONS));
            List<String> log = new ArrayList<>();
            try {
                for (int step = 0; step < 20; step++) {
                    List<Verbs.Verb> from = random.nextInt(3) > 0 ? favoured : Sequence.VERBS;
                    step(from.get(random.nextInt(from.size())), picks, random, check, log);
                    checkAgainstCopy(doc, random, check);
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e + "\n" + String.join("\n", log), e);
            }
        }
    }

    private static void step(Verbs.Verb verb, Picks picks, SplittableRandom random, Check check, List<String> log) {
        Doc doc = picks.doc;
        boolean tracked = random.nextInt(3) == 0;
        boolean undone = random.nextInt(4) == 0;
        Runnable plain = () -> verb.call().accept(picks);
        Runnable call = tracked ? () -> doc.tracking(picks.author(), plain) : plain;
        picks.start(random.nextLong());
        try {
            if (undone) {
                doc.transaction(() -> {
                    call.run();
                    checkAgainstCopy(doc, random, check);
                    throw new RollBack();
                });
            } else {
                call.run();
            }
        } catch (DocException | RollBack | Picks.NothingToPick e) {
            log.add("The next call was refused or rolled back.");
        } finally {
            log.add((tracked ? "tracked " : "") + verb.name() + "(" + picks.said() + ")");
        }
    }

    private static void checkAgainstCopy(Doc doc, SplittableRandom random, Check check) {
        check.compare(doc, Doc.open(doc.toBytes(), OPTIONS), random);
    }
}
