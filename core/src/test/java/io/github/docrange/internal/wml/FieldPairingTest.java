package io.github.docrange.internal.wml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldPairingTest {
    /** A field is written {@code (code|result)}; {@code c} is code, and any other letter is text. */
    @ParameterizedTest
    @CsvSource({"(c|x), ''", "(c(c|x)|x), ''", "x|x), |)", "(c|x, (c|", "(c(c|x)|, (c|", ")(c|x)(c, )(c", "c, c"})
    void listsTheMarkupOfFieldsThatReachOutside(String leaves, String unpaired) {
        assertThat(String.join("", FieldPairing.unpaired(List.of(leaves.split("", -1)), FieldPairingTest::kind)))
                .isEqualTo(unpaired);
    }

    @Test
    void givesEachLeafItsInnermostField() {
        FieldPairing<Integer> pairing = new FieldPairing<>();
        StringBuilder depths = new StringBuilder();
        for (char leaf : "x(c(c)|x))(".toCharArray()) {
            depths.append(Objects.requireNonNullElse(
                    pairing.next(kind("" + leaf), outer -> outer == null ? 1 : outer + 1), 0));
        }
        assertThat(depths).hasToString("01122211101");
        assertThat(pairing.open()).containsExactly(1);
    }

    private static Inline.Kind kind(String leaf) {
        return switch (leaf) {
            case "(" -> Inline.Kind.FIELD_BEGIN;
            case "|" -> Inline.Kind.FIELD_SEPARATE;
            case ")" -> Inline.Kind.FIELD_END;
            case "c" -> Inline.Kind.CODE;
            default -> Inline.Kind.TEXT;
        };
    }
}
