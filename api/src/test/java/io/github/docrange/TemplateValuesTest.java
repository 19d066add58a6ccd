package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.assembly.MissingValue;
import io.github.docrange.assembly.TemplateOptions;
import io.github.docrange.error.DocException;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.io.File;
import java.lang.reflect.Member;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a template reads its model and writes the values. */
class TemplateValuesTest {
    private record Line(String item, int count) {}

    /** A bean with members that a template must not reach. */
    @SuppressWarnings("DoNotCallSuggester")
    static final class Client {
        public final String field = "secret";

        public String getName() {
            return "Ann";
        }

        public boolean isActive() {
            return true;
        }

        public Optional<String> getTitle() {
            return Optional.empty();
        }

        public String getBroken() {
            throw new IllegalStateException("closed");
        }

        public String delete() {
            return field;
        }

        public static String getShared() {
            return "secret";
        }

        String getHidden() {
            return field;
        }
    }

    private static String render(String template, Object model, TemplateOptions options) {
        return Saved.of(Template.compile(
                                Fixture.doc(template.replace("|", "{BAR}"))
                                        .findText("{BAR}")
                                        .replaceWith("|"),
                                options)
                        .render(model))
                .reopen()
                .body()
                .plainText();
    }

    private static String render(String template, Object model) {
        return render(template, model, TemplateOptions.defaults());
    }

    @Test
    void readsMapsRecordsBeansListsAndArrays() {
        Map<String, Object> model = Map.of(
                "client",
                new Client(),
                "lines",
                new Line[] {new Line("tea", 2), new Line("jam", 0)},
                "sizes",
                new int[] {4, 5},
                "pairs",
                Map.of("k", "v").entrySet());
        assertThat(render(
                        "{{client.name}}{{client.title}} {{client.active}} {{#lines}}{{item}}{{#count}}*{{count}}{{/count}} {{/lines}}{{sizes.1}} {{#pairs}}{{key}}={{value}}{{/pairs}}",
                        model))
                .isEqualTo("Ann true tea*2 jam 5 k=v");
    }

    @Test
    void reachesNothingElse() {
        Map<String, Object> model = Map.of(
                "c",
                new Client(),
                "file",
                new File("a"),
                "unit",
                Unit.WORD,
                "text",
                "x",
                "doc",
                Doc.create(),
                "map",
                Map.of());
        for (String name :
                "c.class c.getClass c.field c.delete c.shared c.hidden c.toString c.hashCode c.getName file.absolutePath unit.declaringClass text.bytes doc.toBytes doc.document map.size map.empty"
                        .split(" ", -1)) {
            assertThatThrownBy(() -> render("{{" + name + "}}", model))
                    .hasMessageContaining("has no value for \"" + name + "\"");
        }
    }

    @Test
    void aMissingValueIsAnErrorOrEmptyOrKept() {
        assertThatThrownBy(() -> render("Dear {{nmae}}", Map.of()))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("\"{{nmae}}\" at position 5 of the body");
        assertThat(render("<{{a.b}}>", Map.of(), TemplateOptions.defaults().withMissingValue(MissingValue.EMPTY)))
                .isEqualTo("<>");
        assertThat(render("<{{ a.b }}>", Map.of(), TemplateOptions.defaults().withMissingValue(MissingValue.KEEP)))
                .isEqualTo("<{{ a.b }}>");
        assertThat(render("<{{a}}{{#b}}x{{/b}}>", Collections.singletonMap("a", null)))
                .isEqualTo("<>");
    }

    @Test
    @SuppressWarnings("JavaUtilDate")
    void numbersAndDatesTakeAFormatAndALocale() {
        Map<String, Object> model = Map.of(
                "n",
                1234.505,
                "big",
                1e10,
                "day",
                LocalDate.of(2030, 3, 1),
                "text",
                "2030-03-01",
                "amount",
                "2.5",
                "old",
                new Date(86_400_000L * 40));
        assertThat(render(
                        "{{n}} {{big}} {{n | #,##0.00}} {{amount|currency}} {{day}} {{text|long}} {{old|yyyy-MM}}",
                        model))
                .isEqualTo("1234.505 10000000000 1,234.51 $2.50 2030-03-01 March 1, 2030 1970-02");
        assertThat(render(
                        "{{n}} {{n | “#,##0.00”}} {{day | ‘am’ d. MMMM}}",
                        model,
                        TemplateOptions.defaults().withLocale(Locale.GERMANY)))
                .isEqualTo("1234,505 1.234,51 am 1. März");
        TemplateOptions german = TemplateOptions.defaults().withLocale(Locale.GERMANY);
        assertThat(render("{{.|0.00}}", "1,5", german)).isEqualTo("1,50");
        assertThatThrownBy(() -> render("{{.|0.00}}", "1.234", german)).hasMessageContaining("thousands or decimals");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            en-US | 0.00 | 1,234.5 | 1234.50
            en-US | 0.00 | \u22123.25 | -3.25
            en-US | 0.00 | .5 | 0.50
            de-DE | 0.00 | 1.234,5 | 1234,50
            de-DE | 0.00 | 1.234.567 | 1234567,00
            fr-FR | 0.00 | 1\u202F234,5 | 1234,50
            de-CH | 0.00 | 1’234.5 | 1234.50
            en-US | #,##0.00;(#,##0.00) | -1234.5 | (1,234.50)
            en-US | 0.0E0 | 1234 | 1.2E3
            en-US | d MMM yyyy | 2030/03/01 | 1 Mar 2030
            en-US | d MMM yyyy | 01.03.2030 | 1 Mar 2030
            en-US | d MMM yyyy | 1/14/2031 | 14 Jan 2031
            de-DE | yyyy-MM-dd | 1. März 2030 | 2030-03-01
            en-US | HH:mm d.M. | March 1, 2030 2:05 PM | 14:05 1.3.
            en-US | YYYY-'W'ww D | 2030-03-01 | 2030-W09 60
            en-US | yyyy-MM-01 HH:00:00 | 2030-03-09T10:05 | 2030-03-01 10:00:00
            en-US | medium | 2030-03-01 | Mar 1, 2030
            """)
    void aFormatReadsTextAsSpreadsheetsSaveIt(String locale, String format, String value, String shown) {
        TemplateOptions options = TemplateOptions.defaults().withLocale(Locale.forLanguageTag(locale));
        assertThat(render("{{.|" + format + "}}", value, options)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            0.00 | 1,5 | no number
            0.00 | 1.234,5 | no number
            long | 1/3/2030 | the day or the month first
            long | 1.3.30 | no date
            DD.MM.yyyy | 2030-03-01 | Write d for the day
            dd/MM/YYYY | 2029-12-31 | Write y for the year
            dd/mm/yyyy HH:mm | 2030-03-01T10:05 | Write M for the month
            h:mm am/pm | 2030-03-01T10:05 | Write a for that
            0,00 | 1234.5 | as #,##0.00 does
            0 000.00 | 1234.5 | as #,##0.00 does
            """)
    void whatWouldShowAWrongValueIsRefused(String format, String value, String message) {
        assertThatThrownBy(() -> render("{{.|" + format + "}}", value))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("at position 0")
                .hasMessageContaining(message);
    }

    @Test
    void aNumberMayHaveASpellingOfItsOwn() {
        Number half = new BigInteger("1") {
            private static final long serialVersionUID = 1;

            @Override
            public double doubleValue() {
                return 0.5;
            }

            @Override
            public String toString() {
                return "1/2";
            }
        };
        assertThat(render("{{.}} {{.|0.00}}", half)).isEqualTo("1/2 0.50");
    }

    @Test
    void falseAndZeroAreFalseAsTextToo() {
        assertThat(render("{{#.}}{{#.}}{{.}} {{/.}}{{/.}}", List.of("FALSE", "0", "0.00", "0,0", "00", "0.5", "no")))
                .isEqualTo("00 0.5 no ");
    }

    @Test
    void aGetterOfAClosedClassIsCalledThroughItsPublicType() {
        assertThat(render("{{zone.id}}", LocalDate.EPOCH.atStartOfDay(ZoneId.of("Europe/Rome"))))
                .isEqualTo("Europe/Rome");
    }

    @Test
    void aValueThatCannotBeShownNamesItsTag() {
        Map<String, Object> model = Map.of(
                "c",
                new Client(),
                "line",
                new Line("a", 1),
                "list",
                List.of(),
                "n",
                1,
                "comma",
                "1,5",
                "bell",
                "\u0007",
                "day",
                LocalDate.EPOCH);
        for (String tag : List.of(
                "{{c}}",
                "{{line}}",
                "{{list}}",
                "{{c.broken}}",
                "{{n|d MMMM}}",
                "{{comma|0.0}}",
                "{{bell}}",
                "{{day|HH}}",
                "{{day|0.00}}",
                "{{c|0}}")) {
            assertThatThrownBy(() -> render(tag, model))
                    .isInstanceOf(DocException.class)
                    .hasMessageStartingWith("Cannot render the tag \"" + tag + "\" at position 0");
        }
    }

    @Test
    void namesMatchWhateverQuotesWordHasMade() {
        assertThat(render("{{owner’s name}} {{it's}}", Map.of("owner's name", "a", "it’s", "b")))
                .isEqualTo("a b");
    }

    @Test
    void otherDelimitersHoldInEveryStory() {
        Template template = Template.compile(
                Fixture.of("${a}{{a}}").header("${a}").open(),
                TemplateOptions.defaults().withDelimiters("${", "}"));
        assertThat(Saved.texts(template.render(Map.of("a", "${a}!")))).containsExactly("${a}!{{a}}\r", "${a}!\r");
        assertThatThrownBy(() -> TemplateOptions.defaults().withDelimiters("", "}"))
                .isInstanceOf(DocException.class);
    }

    @Test
    void listsTheNamesThatAModelNeeds() {
        Doc doc = Fixture.of("{{a.b}}{{#xs}}{{.}}{{@index}}{{c}}{{/xs}}{{! no }}{{a.b}}⟦field MERGEFIELD City:x⟧")
                .header("{{^d}}{{/d}}")
                .open();
        assertThat(Template.compile(doc).names()).containsExactly("a.b", "xs", "c", "City", "d");
    }

    @Test
    void nestingAndSizeAreLimited() {
        assertThat(render("{{#a}}".repeat(64) + "x" + "{{/a}}".repeat(64), Map.of("a", 1)))
                .isEqualTo("x");
        assertThatThrownBy(() -> render("{{#a}}".repeat(65) + "{{/a}}".repeat(65), Map.of()))
                .hasMessageContaining("more than 64 deep");
        TemplateOptions small = TemplateOptions.defaults().withMaxSize(100_000);
        assertThatThrownBy(
                        () -> render("{{#a}}".repeat(40) + "{{/a}}".repeat(40), Map.of("a", List.of(1, 2, 3)), small))
                .hasMessageContaining("withMaxSize");
        assertThatThrownBy(() -> render("{{a}}{{a}}", Map.of("a", "x".repeat(60_000)), small))
                .hasMessageContaining("position 5");
    }

    /** What a proxy implements. */
    public interface Named {
        String getName();
    }

    @Test
    void readsTheGettersOfAProxyButNotThoseOfTheJdk() {
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Named.class, Member.class},
                (self, method, arguments) -> "Ann");
        assertThat(render("{{name}}", proxy)).isEqualTo("Ann");
        assertThatThrownBy(() -> render("{{modifiers}}", proxy)).hasMessageContaining("has no value");
    }

    @Test
    void optionalNumbersAreNumbersOrNothing() {
        assertThat(render(
                        "{{a}} {{b | 0.0}} {{c}}{{^c}}none{{/c}}",
                        Map.of("a", OptionalInt.of(3), "b", OptionalDouble.of(2), "c", OptionalLong.empty())))
                .isEqualTo("3 2.0 none");
    }

    @Test
    void whatRoundsToZeroHasNoSign() {
        assertThat(render("{{a | currency}} {{a | 0.000}}", Map.of("a", -0.001)))
                .isEqualTo("$0.00 -0.001");
    }

    @Test
    void aNameMayBeAbbreviated() {
        assertThat(render("{{No.}} {{Inv. date}}", Map.of("No.", 7, "Inv. date", "May")))
                .isEqualTo("7 May");
    }

    @Test
    void aStreamOrAHandleIsRefused() {
        assertThatThrownBy(() -> render("{{#xs}}x{{/xs}}", Map.of("xs", Stream.empty())))
                .hasMessageContaining("only once");
        Table table = Fixture.doc("⟦table:⟦row:⟦cell:A⟧⟧⟧").tables().get(0);
        assertThatThrownBy(() -> render("{{t}}", Map.of("t", table))).hasMessageContaining("has no text to show");
    }

    @Test
    void aCurrencyNeedsACountry() {
        assertThatThrownBy(() -> render(
                        "{{a | currency}}",
                        Map.of("a", 1),
                        TemplateOptions.defaults().withLocale(Locale.GERMAN)))
                .hasMessageContaining("has no currency");
    }
}
