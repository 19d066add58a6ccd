package io.github.docrange;

import static io.github.docrange.FieldNotation.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.field.FieldCode;
import io.github.docrange.testing.Fixture;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The count of SEQ fields is kept between edits. It must be what a fresh reading of the saved file gives. */
class SequenceCountingTest {
    private static List<String> numbers(Doc doc) {
        return doc.fields().ofType("SEQ").stream().map(Field::result).toList();
    }

    @Test
    void addingACaptionLeavesEveryNumberRightWhateverWasEditedBefore() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Doc doc = Fixture.doc("a¶⟦box:b⟧¶c¶⟦table:⟦row:⟦cell:z⟧⟧⟦row:⟦cell:y⟧⟧⟧d");
            FieldCode code = FieldCode.parse("SEQ Figure \\s 1");
            for (int step = 0; step < 30; step++) {
                List<Range> places = doc.stories().stream()
                        .flatMap(story -> story.range().paragraphs().stream())
                        .toList();
                Range place = places.get(random.nextInt(places.size())).collapseToStart();
                List<Field> fields = doc.fields().stream().toList();
                switch (random.nextInt(8)) {
                    case 0 -> doc.fields().add(place, code, "99");
                    case 1 -> place.insertParagraphBefore("h").style("Heading 1");
                    case 2 ->
                        fields.stream().skip(random.nextInt(4)).findFirst().ifPresent(Field::delete);
                    case 3 ->
                        assertThatThrownBy(() -> doc.transaction(() -> {
                                    doc.fields().add(place, code).update();
                                    throw new IllegalStateException();
                                }))
                                .isInstanceOf(IllegalStateException.class);
                    case 4 -> doc.body().insertParagraphAfter("more");
                    default -> {
                        doc.fields()
                                .add(random.nextBoolean() ? place : doc.body().insertParagraphAfter(""), code);
                        Doc fresh = Doc.open(doc.toBytes());
                        fresh.fields().update();
                        assertThat(numbers(doc))
                                .as("seed %d, step %d", seed, step)
                                .isEqualTo(numbers(fresh));
                    }
                }
            }
        }
    }

    @Test
    void restartAtANestedFieldFollowsItsSource() {
        Doc doc = Fixture.doc(
                "‹begin›‹code SEQ a \\r ›" + field("DOCVARIABLE v", "") + "‹sep›?‹end›¶" + field("SEQ a", "?"));
        for (int start : new int[] {5, 8}) {
            doc.properties().setVariable("v", "" + start);
            assertThat(doc.fields().ofType("SEQ").get(1).update().kept()).isEmpty();
            assertThat(numbers(doc)).containsExactly("?", "" + (start + 1));
        }
    }
}
