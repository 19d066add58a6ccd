package io.github.docrange;

import static io.github.docrange.FieldNotation.around;
import static io.github.docrange.FieldNotation.code;
import static io.github.docrange.FieldNotation.field;
import static io.github.docrange.FieldNotation.withExactCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.field.FieldCode;
import io.github.docrange.testing.Saved;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields nested far deeper than Word allows give a result or a stated limit, in every verb. */
class NestedFieldsTest {
    private static Doc inCodes(int depth) {
        return withExactCodes(("‹begin›" + code("QUOTE ")).repeat(depth - 1) + around(code("MERGEFIELD a"), code("old"))
                + ("‹sep›" + code("old") + "‹end›").repeat(depth - 2) + "‹sep›old‹end›");
    }

    private static Doc inResults(int depth) {
        return withExactCodes(("‹begin›" + code("QUOTE new") + "‹sep›").repeat(depth) + "old" + "‹end›".repeat(depth));
    }

    @ParameterizedTest
    @ValueSource(ints = {70, 3000})
    void everyVerbCopesWithFieldsInResults(int depth) {
        Doc doc = inResults(depth);
        doc.fields().update();
        assertThat(Saved.of(doc).body())
                .isEqualTo(Saved.of(withExactCodes(field("QUOTE new", "new"))).body());
        assertThat(Saved.of(inResults(depth).fields().unlinkAll()).body()).isEqualTo("old");
        assertThat(Saved.of(inResults(depth).fields().deleteAll()).body()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {70, 3000})
    void everyVerbCopesWithFieldsInCodes(int depth) {
        Doc doc = inCodes(depth);
        assertThat(doc.fields().get(0).code().text())
                .isEqualTo("QUOTE \u0013".repeat(depth - 1) + "MERGEFIELD a" + "\u0015".repeat(depth - 1));
        assertThat(doc.fields().update().kept()).hasSize(depth);
        doc.tracking("Bo", () -> doc.fields().unlinkAll());
        assertThat(Saved.of(doc.revisions().acceptAll()).body()).isEqualTo("old");
        assertThat(Saved.of(inCodes(depth).fields().unlinkAll()).body()).isEqualTo("old");
        assertThat(Saved.of(inCodes(depth).fields().deleteAll()).body()).isEmpty();
    }

    @Test
    void computingAndWritingStateTheirLimit() {
        Doc shallow = inCodes(70);
        shallow.fields().merge(Map.of("a", "new"));
        assertThat(Saved.of(shallow).body()).isEqualTo("new");
        Doc deep = inCodes(3000);
        FieldCode code = deep.fields().get(0).code();
        assertThat(deep.fields().merge(Map.of("a", "new")).kept().get(0).toString())
                .contains("more than 100 fields");
        assertThat(deep.body().text()).isEqualTo("old\r");
        assertThatThrownBy(() -> shallow.fields().add(shallow.range(0, 0), code))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("more than 100 deep");
    }
}
