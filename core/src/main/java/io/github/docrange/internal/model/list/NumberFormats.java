package io.github.docrange.internal.model.list;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a number in one of the formats that {@code w:numFmt} names, for lists, notes, pages and fields. */
public final class NumberFormats {
    /** Letters and signs repeat as the number grows; beyond this they would fill pages, and digits are written. */
    private static final int MOST_REPEATED = 32_767;

    private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
    private static final String RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};

    private NumberFormats() {}

    /**
     * The number's text. A format that is unknown, or that cannot write this number, gives decimal digits, as in Word;
     * {@code none} and {@code bullet} give nothing. Numbers in words are English.
     */
    public static String format(int number, String numFmt) {
        if (numFmt.equals("none") || numFmt.equals("bullet")) {
            return "";
        }
        String text = number < 0 ? null : known(number, numFmt);
        return text == null ? Integer.toString(number) : text;
    }

    /** The text in a {@code custom} format, which is given by its first numbers, such as "001, 002, 003, ...". */
    public static String custom(int number, String sample) {
        String first = sample.split(",", 2)[0].strip();
        String digits = Integer.toString(number);
        if (number >= 0 && first.matches("0{1,9}1")) {
            return "0".repeat(Math.max(0, first.length() - digits.length())) + digits;
        }
        String alphabet = sample.startsWith("α") || sample.startsWith("Α")
                ? "αβγδεζηθικλμνξοπρστυφχψω"
                : sample.startsWith("а") || sample.startsWith("А")
                        ? "абвгдежзийклмнопрстуфхцчшщъюя"
                        : sample.contains("ç") || sample.contains("Ç") ? "abcçdefgğhıijklmnoöprsştuüvyz" : null;
        String text = alphabet == null || number < 0 ? null : repeated(number, alphabet);
        if (text == null) {
            return digits;
        }
        return Character.isUpperCase(sample.charAt(0)) ? text.toUpperCase(Locale.forLanguageTag("tr")) : text;
    }

    private static @Nullable String known(int n, String numFmt) {
        return switch (numFmt) {
            case "decimal" -> null;
            case "decimalZero" -> n < 10 ? "0" + n : null;
            case "lowerLetter" -> repeated(n, LATIN);
            case "upperLetter" -> upper(repeated(n, LATIN));
            case "upperRoman" -> roman(n);
            case "lowerRoman" ->
                n > MOST_REPEATED ? null : Objects.requireNonNull(roman(n)).toLowerCase(Locale.ROOT);
            case "ordinal" -> n + EnglishNumbers.ordinalSuffix(n);
            case "cardinalText" -> capital(EnglishNumbers.cardinal(n));
            case "ordinalText" -> capital(EnglishNumbers.ordinal(n));
            case "dollarText" -> capital(EnglishNumbers.cardinal(n)) + " and 00/100";
            case "hex" -> upper(Integer.toHexString(n));
            case "chicago" -> repeated(n, "*†‡§");
            case "numberInDash" -> "- " + n + " -";
            case "russianLower" -> repeated(n, RUSSIAN);
            case "russianUpper" -> upper(repeated(n, RUSSIAN));
            case "decimalFullWidth", "decimalFullWidth2" -> digits(n, "０１２３４５６７８９");
            case "decimalEnclosedCircle" -> enclosed(n, '①', 20);
            case "decimalEnclosedCircleChinese" -> enclosed(n, '①', 10);
            case "decimalEnclosedParen" -> enclosed(n, '⑴', 20);
            case "decimalEnclosedFullstop" -> enclosed(n, '⒈', 20);
            case "ideographEnclosedCircle" -> enclosed(n, '㈠', 10);
            case "ideographDigital", "japaneseDigitalTenThousand" -> digits(n, "〇一二三四五六七八九");
            case "taiwaneseDigital" -> digits(n, "○一二三四五六七八九");
            case "koreanDigital" -> digits(n, "영일이삼사오육칠팔구");
            case "koreanDigital2" -> digits(n, "零一二三四五六七八九");
            case "chineseCounting", "taiwaneseCounting" ->
                n == 0 || n > 99 ? digits(n, "○一二三四五六七八九") : SpelledNumbers.in("zh", "%spellout-cardinal", n);
            case "chineseCountingThousand" -> SpelledNumbers.in("zh", "%spellout-cardinal", n);
            case "taiwaneseCountingThousand" -> SpelledNumbers.in("zh-Hant", "%spellout-cardinal", n);
            case "chineseLegalSimplified" -> SpelledNumbers.in("zh", "%spellout-cardinal-financial", n);
            case "ideographLegalTraditional" -> SpelledNumbers.in("zh-Hant", "%spellout-cardinal-financial", n);
            case "japaneseCounting" -> SpelledNumbers.in("ja", "%spellout-cardinal", n);
            case "japaneseLegal" -> SpelledNumbers.in("ja", "%spellout-cardinal-financial", n);
            case "koreanCounting" -> SpelledNumbers.in("ko", "%spellout-cardinal-sinokorean", n);
            case "koreanLegal" ->
                SpelledNumbers.in("ko", "%spellout-cardinal-native", n).replace(" ", "");
            case "vietnameseCounting" -> SpelledNumbers.in("vi", "%spellout-cardinal", n);
            case "hindiCounting" -> SpelledNumbers.in("hi", "%spellout-cardinal", n);
            case "thaiCounting" ->
                SpelledNumbers.in("th", "%spellout-cardinal", n).replace("\u200B", "");
            case "ideographTraditional" -> nth(n, "甲乙丙丁戊己庚辛壬癸");
            case "ideographZodiac" -> nth(n, "子丑寅卯辰巳午未申酉戌亥");
            case "ideographZodiacTraditional" -> cycled(n, "甲乙丙丁戊己庚辛壬癸") + cycled(n, "子丑寅卯辰巳午未申酉戌亥");
            case "aiueo" -> cycled(n, "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝ");
            case "aiueoFullWidth" -> cycled(n, "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン");
            case "iroha" -> cycled(n, "ｲﾛﾊﾆﾎﾍﾄﾁﾘﾇﾙｦﾜｶﾖﾀﾚｿﾂﾈﾅﾗﾑｳヰﾉｵｸﾔﾏｹﾌｺｴﾃｱｻｷﾕﾒﾐｼヱﾋﾓｾｽﾝ");
            case "irohaFullWidth" -> cycled(n, "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン");
            case "ganada" -> cycled(n, "가나다라마바사아자차카타파하");
            case "chosung" -> cycled(n, "ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ");
            case "hebrew1" -> hebrewNumeral(n);
            case "hebrew2" ->
                n == 0 || n > MOST_REPEATED ? null : "ת".repeat((n - 1) / 22) + cycled(n, "אבגדהוזחטיכלמנסעפצקרשת");
            case "arabicAlpha" -> repeated(n, "أبتثجحخدذرزسشصضطظعغفقكلمنهوي");
            case "arabicAbjad" -> repeated(n, "أبجدهوزحطيكلمنسعفصقرشتثخذضظغ");
            case "hindiNumbers" -> digits(n, "०१२३४५६७८९");
            case "thaiNumbers" -> digits(n, "๐๑๒๓๔๕๖๗๘๙");
            case "thaiLetters" -> repeated(n, "กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ");
            default -> null;
        };
    }

    /** a, b, ... z, aa, bb, ...; there is no letter for zero. */
    private static @Nullable String repeated(int n, String letters) {
        return n == 0 ? "" : n > MOST_REPEATED ? null : cycled(n, letters).repeat((n - 1) / letters.length() + 1);
    }

    private static String cycled(int n, String letters) {
        return n == 0 ? "" : String.valueOf(letters.charAt((n - 1) % letters.length()));
    }

    private static @Nullable String nth(int n, String letters) {
        return n == 0 || n > letters.length() ? null : cycled(n, letters);
    }

    private static @Nullable String enclosed(int n, char one, int last) {
        return n == 0 || n > last ? null : String.valueOf((char) (one + n - 1));
    }

    private static String digits(int n, String digits) {
        StringBuilder text = new StringBuilder();
        Integer.toString(n).chars().forEach(digit -> text.append(digits.charAt(digit - '0')));
        return text.toString();
    }

    private static @Nullable String roman(int n) {
        if (n > MOST_REPEATED) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        int left = n;
        for (int i = 0; left > 0; i++) {
            text.append(ROMAN[i].repeat(left / ROMAN_VALUES[i]));
            left %= ROMAN_VALUES[i];
        }
        return text.toString();
    }

    private static @Nullable String hebrewNumeral(int n) {
        if (n > MOST_REPEATED) {
            return null;
        }
        String hundreds = "ת".repeat(n / 400) + cycled(n % 400 / 100, "קרש");
        int rest = n % 100;
        // 15 and 16 are written 9+6 and 9+7, since 10+5 and 10+6 would spell a name of God.
        return rest == 15 || rest == 16
                ? hundreds + "ט" + cycled(rest - 9, "אבגדהוזחט")
                : hundreds + cycled(rest / 10, "יכלמנסעפצ") + cycled(rest % 10, "אבגדהוזחט");
    }

    private static @Nullable String upper(@Nullable String text) {
        return text == null ? null : text.toUpperCase(Locale.ROOT);
    }

    private static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
