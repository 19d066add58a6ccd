package io.github.docrange.internal.model.list;

import java.util.List;
import java.util.Map;

/** English number words as Word writes them, without the cost of loading ICU. */
final class EnglishNumbers {
    private static final List<String> SMALL =
            List.of(("zero one two three four five six seven eight nine ten eleven twelve "
                            + "thirteen fourteen fifteen sixteen seventeen eighteen nineteen")
                    .split(" "));
    private static final List<String> TENS =
            List.of("twenty thirty forty fifty sixty seventy eighty ninety".split(" "));
    private static final int[] SCALES = {1_000_000_000, 1_000_000, 1000, 100};
    private static final String[] SCALE_NAMES = {" billion", " million", " thousand", " hundred"};
    private static final Map<String, String> IRREGULAR = Map.of(
            "one", "first", "two", "second", "three", "third", "five", "fifth", "eight", "eighth", "nine", "ninth",
            "twelve", "twelfth");

    private EnglishNumbers() {}

    static String cardinal(int n) {
        for (int i = 0; i < SCALES.length; i++) {
            if (n >= SCALES[i]) {
                return cardinal(n / SCALES[i])
                        + SCALE_NAMES[i]
                        + (n % SCALES[i] == 0 ? "" : " " + cardinal(n % SCALES[i]));
            }
        }
        return n < 20 ? SMALL.get(n) : TENS.get(n / 10 - 2) + (n % 10 == 0 ? "" : "-" + SMALL.get(n % 10));
    }

    static String ordinal(int n) {
        String words = cardinal(n);
        int lastWord = Math.max(words.lastIndexOf(' '), words.lastIndexOf('-')) + 1;
        String irregular = IRREGULAR.get(words.substring(lastWord));
        if (irregular != null) {
            return words.substring(0, lastWord) + irregular;
        }
        return words.endsWith("y") ? words.substring(0, words.length() - 1) + "ieth" : words + "th";
    }

    static String ordinalSuffix(int n) {
        return switch (n % 100 / 10 == 1 ? 0 : n % 10) {
            case 1 -> "st";
            case 2 -> "nd";
            case 3 -> "rd";
            default -> "th";
        };
    }
}
