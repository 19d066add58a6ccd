package io.github.docrange;

import static io.github.docrange.FieldNotation.field;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The switches for dates and numbers, on values and in documents that are not American. */
class FieldPicturesTest {
    private static Doc variable(String switches, String value, String language) {
        Doc doc = Fixture.doc(field("DOCVARIABLE v " + switches, "«lang=" + language + "»old"));
        doc.properties().setVariable("v", value);
        return doc;
    }

    private static String updated(Doc doc) {
        doc.fields().update();
        return Saved.of(doc).reopen().fields().get(0).result();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/1/2014;                 en-US; 2014-01-01 00:00
            3/25/2014 2:05 PM;        en-US; 2014-03-25 14:05
            25/3/14;                  en-GB; 2014-03-25 00:00
            03.04.2014 08:30:10;      de-DE; 2014-04-03 08:30
            2014/3/4;                 ja-JP; 2014-03-04 00:00
            Tuesday, March 4th, 2014; en-US; 2014-03-04 00:00
            4. März 2014;             de-DE; 2014-03-04 00:00
            to be agreed;             en-US; to be agreed
            """)
    void dateIsReadInItsUsualForms(String value, String language, String shown) {
        assertThat(updated(variable("\\@ \"yyyy-MM-dd HH:mm\"", value, language)))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3/4/2014", "31/31/2014", "week 12 of 2014"})
    void doubtfulDateIsKeptAndReported(String value) {
        Doc doc = variable("\\@ MMMM", value, "en-US");
        assertThat(doc.fields().update().kept()).singleElement().asString().contains(value);
        assertThat(doc.body().text()).isEqualTo("old\r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '#.##0,00 €'; 1234.5;    de-DE; 1.234,50 €
            '#.##0,00 €'; 1.234,5;   de-DE; 1.234,50 €
            '#.##0';      1.234;     de-DE; 1.234
            '0,0';        -2,25;     de-DE; -2,3
            '# ##0,00';   1234567,5; fr-FR; 1 234 567,50
            '#,##0.00';   1234.5;    de-DE; 1,234.50
            '#,##0';      1234.5;    de-DE; 1,235
            '0,000';      1234.5;    en-US; 1,235
            """)
    void numberPictureFollowsTheLanguage(String picture, String value, String language, String shown) {
        assertThat(updated(variable("\\# \"" + picture + "\"", value, language)))
                .isEqualTo(shown);
    }

    @Test
    void decimalSymbolOfTheSettingsComesBeforeTheLanguage() {
        Doc doc = Fixture.of(field("MERGEFIELD n \\# \"#.##0,00 €\"", "n") + " " + field("IF 1,5 > 2 more less", "?"))
                .part("settings", "<w:decimalSymbol w:val=\",\"/>")
                .open();
        doc.fields().merge(Map.of("n", 1234.501));
        doc.fields().update();
        assertThat(doc.body().text()).isEqualTo("1.234,50 € less\r");
    }
}
