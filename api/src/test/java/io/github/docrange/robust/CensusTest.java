package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.notation.Shared;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The laws are only as good as the documents that they run on and the census that judges them. */
class CensusTest {
    private static final List<byte[]> GENERATED =
            IntStream.range(0, 100).mapToObj(DenseDocument::of).toList();

    @Test
    void countsEachKindWithItsPlace() {
        Census census =
                Census.of(Fixture.of("‹bm a›one‹fn 1›‹/bm a›«sectPr»¶‹c 1›⟦link:two⟧‹/c 1›‹cref 1›⟦del:x⟧⟦sdt:‹pic›⟧")
                        .footnote("‹ref›⟦field PAGE:1⟧")
                        .comment("said")
                        .header("top")
                        .bytes());

        assertThat(census.items())
                .map(item -> item.kind + " " + item.start + ".." + item.end)
                .containsExactly(
                        "bookmark 0..4",
                        "note 3..4",
                        "field 1..2",
                        "section 4..4",
                        "link 5..8",
                        "comment 5..8",
                        "revision 8..8",
                        "control 8..9",
                        "picture 8..9",
                        "section 10..10",
                        "header 10..10");
    }

    @Test
    void runBordersAndIdsMakeNoDifference() {
        assertThat(mismatches(
                        "‹bm a›o|ne‹/bm a›⟦field PAGE:1⟧", "‹proof›‹bm a›on|e‹/bm a›‹begin›‹code PAGE›‹sep›1‹end›"))
                .isEmpty();
    }

    @Test
    void textFormattingAndAnchorsEachMakeOne() {
        assertThat(mismatches("one¶two", "onetwo")).containsExactly("text");
        assertThat(mismatches("one", "o|«b»ne")).containsExactly("formatting");
        assertThat(mismatches("one", "o⟦ins:ne⟧")).containsExactly("formatting");
        assertThat(mismatches("‹bm a›on‹/bm a›e", "‹bm a›one‹/bm a›")).containsExactly("bookmark");
        assertThat(mismatches("⟦sdt:⟦link:one⟧⟧", "one")).containsExactly("link", "control");
    }

    @Test
    void everyKindIsInManyGeneratedDocuments() {
        List<Census> all = GENERATED.stream().map(Census::of).toList();
        for (Kind kind : Kind.values()) {
            assertThat(all.stream().filter(census -> !census.items(kind).isEmpty()))
                    .as("%s", kind)
                    .hasSizeGreaterThan(25);
        }
    }

    @Test
    void generatedDocumentsAreSoundAndReadAsTheLibraryReadsThem() {
        for (byte[] file : GENERATED) {
            assertThat(Soundness.faults(Saved.of(file))).isEmpty();
            assertThat(Census.of(file).stories())
                    .map(story -> story.text.toString())
                    .containsAll(Saved.texts(Doc.open(file)));
        }
    }

    @Test
    void generatedDocumentsAreValid() {
        GENERATED.stream()
                .sorted((a, b) -> b.length - a.length)
                .limit(4)
                .parallel()
                .forEach(file ->
                        assertThat(Shared.faults(file, null)).allMatch(EveryVerbTest.VALIDATOR_QUIRK.asPredicate()));
    }

    private static List<String> mismatches(String one, String other) {
        return Mismatch.between(
                        Census.of(Fixture.of(one).bytes()),
                        Census.of(Fixture.of(other).bytes()),
                        item -> true)
                .stream()
                .map(Mismatch::aspect)
                .toList();
    }
}
