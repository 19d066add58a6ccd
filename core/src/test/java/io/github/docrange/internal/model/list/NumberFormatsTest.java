package io.github.docrange.internal.model.list;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decimal | 12 | 12
            decimalZero | 7 | 07
            decimalZero | 10 | 10
            lowerLetter | 26 | z
            lowerLetter | 28 | bb
            upperLetter | 53 | AAA
            upperLetter | 0 | ''
            upperLetter | 2147483647 | 2147483647
            upperRoman | 1994 | MCMXCIV
            lowerRoman | 49 | xlix
            lowerRoman | -3 | -3
            ordinal | 112 | 112th
            ordinal | 23 | 23rd
            cardinalText | 1121 | One thousand one hundred twenty-one
            ordinalText | 42 | Forty-second
            ordinalText | 20 | Twentieth
            ordinalText | 100 | One hundredth
            chicago | 6 | ††
            hex | 255 | FF
            numberInDash | 3 | - 3 -
            none | 3 | ''
            noSuchFormat | 3 | 3
            russianLower | 9 | и
            russianUpper | 10 | К
            hebrew1 | 15 | טו
            hebrew1 | 123 | קכג
            hebrew2 | 23 | תא
            arabicAlpha | 3 | ت
            arabicAbjad | 3 | ج
            decimalFullWidth | 12 | １２
            decimalEnclosedCircle | 20 | ⑳
            decimalEnclosedCircle | 21 | 21
            ideographDigital | 10 | 一〇
            ideographTraditional | 3 | 丙
            ideographZodiacTraditional | 11 | 甲戌
            chineseCounting | 21 | 二十一
            chineseCountingThousand | 101 | 一百零一
            taiwaneseCountingThousand | 12 | 十二
            chineseLegalSimplified | 2 | 贰
            ideographLegalTraditional | 2 | 貳
            japaneseCounting | 111 | 百十一
            japaneseLegal | 2 | 弐
            aiueoFullWidth | 6 | カ
            iroha | 2 | ﾛ
            ganada | 3 | 다
            koreanCounting | 11 | 십일
            koreanLegal | 11 | 열하나
            vietnameseCounting | 2 | hai
            hindiCounting | 2 | दो
            thaiCounting | 2 | สอง
            thaiNumbers | 10 | ๑๐
            """)
    void writesANumber(String format, int number, String text) {
        assertThat(NumberFormats.format(number, format)).isEqualTo(text);
    }

    @Test
    void readsACustomFormatFromItsSample() {
        assertThat(NumberFormats.custom(12, "0001, 0002, 0003, ...")).isEqualTo("0012");
        assertThat(NumberFormats.custom(3, "Α, Β, Γ, ...")).isEqualTo("Γ");
        assertThat(NumberFormats.custom(3, "")).isEqualTo("3");
    }
}
