package io.github.docrange;

import io.github.docrange.notation.Notation;
import io.github.docrange.testing.Fixture;

/** Spells complex fields in the tests' notation. */
final class FieldNotation {
    private FieldNotation() {}

    /** Opens a body whose pieces of code are just as given, without the spaces that the notation puts around each. */
    static Doc withExactCodes(String body) {
        return Fixture.ofXml(new Notation().toXml(body).replaceAll("(<w:instrText[^>]*>) ([^<]*) <", "$1$2<"))
                .open();
    }

    static String field(String code, String result) {
        return "‹begin›" + code(code) + "‹sep›" + result + "‹end›";
    }

    /** Spells a field whose code is given in the notation, so that it can hold other fields and formatting. */
    static String around(String code, String result) {
        return "‹begin›" + code + "‹sep›" + result + "‹end›";
    }

    static String code(String text) {
        return "‹code " + text + "›";
    }
}
