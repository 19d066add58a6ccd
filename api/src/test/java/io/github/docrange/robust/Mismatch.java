package io.github.docrange.robust;

import io.github.docrange.robust.Census.Item;
import io.github.docrange.robust.Census.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One way in which a document is not as it should be.
 *
 * @param aspect "text", "formatting", "data" or the name of a {@link Kind}
 */
record Mismatch(String aspect, String detail) {
    private static final int CONTEXT = 60;

    /** Compares two documents. Once text or formatting differs much else does, so no more is said. Only items that {@code count} are compared. */
    static List<Mismatch> between(Census expected, Census actual, Predicate<Item> count) {
        return between(expected, actual, count, Item::toString);
    }

    /** Compares two documents, and their items only in what {@code spelling} says of them. */
    static List<Mismatch> between(
            Census expected, Census actual, Predicate<Item> count, Function<Item, String> spelling) {
        List<Mismatch> mismatches = new ArrayList<>();
        compare("text", expected.text(), actual.text(), mismatches);
        if (mismatches.isEmpty()) {
            compare("formatting", expected.formatting(), actual.formatting(), mismatches);
        }
        if (mismatches.isEmpty()) {
            compare("data", expected.data(), actual.data(), mismatches);
            for (Kind kind : Kind.values()) {
                List<String> missing = spell(expected, kind, count, spelling);
                List<String> extra = spell(actual, kind, count, spelling);
                missing.removeIf(extra::remove);
                // The formatting shows the revisions, and says more clearly where they differ.
                if (kind != Kind.REVISION && !(missing.isEmpty() && extra.isEmpty())) {
                    mismatches.add(new Mismatch(
                            kind.toString(), "\n      expected " + few(missing) + "\n      but got  " + few(extra)));
                }
            }
        }
        return mismatches;
    }

    /** Compares only what a reader of the pages reads. */
    static List<Mismatch> inWords(Census expected, Census actual) {
        List<Mismatch> mismatches = new ArrayList<>();
        compare("text", words(expected), words(actual), mismatches);
        return mismatches;
    }

    /** Compares those words, and lets {@code actual} lack up to {@code fewer} paragraph marks. */
    static List<Mismatch> inWordsWithFewerMarks(Census expected, Census actual, long fewer) {
        int lacking = words(expected).length() - words(actual).length();
        if (lacking < 0 || lacking > fewer) {
            return inWords(expected, actual);
        }
        List<Mismatch> mismatches = new ArrayList<>();
        compare("text", words(expected).replace("␍", ""), words(actual).replace("␍", ""), mismatches);
        return mismatches;
    }

    private static String words(Census census) {
        return visible(census.stories().stream()
                .filter(story -> story.holder == null || story.holder.kind != Kind.COMMENT)
                .map(story -> story.text)
                .collect(Collectors.joining("|")));
    }

    static String few(List<?> all) {
        String spelled = all.subList(0, Math.min(3, all.size())).toString();
        return spelled.substring(0, Math.min(400, spelled.length()))
                + (all.size() > 3 ? " and " + (all.size() - 3) + " more" : "");
    }

    /** Replaces control characters by Unicode's pictures of them. */
    static String visible(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = characters[i] < ' ' ? (char) ('␀' + characters[i]) : characters[i];
        }
        return new String(characters);
    }

    private static List<String> spell(
            Census census, Kind kind, Predicate<Item> count, Function<Item, String> spelling) {
        return new ArrayList<>(census.items(kind).stream()
                .filter(count)
                .filter(item -> !Exemptions.isWordsOwn(item))
                .map(spelling)
                .toList());
    }

    private static void compare(String aspect, String expected, String actual, List<Mismatch> mismatches) {
        int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        if (at >= 0) {
            mismatches.add(new Mismatch(
                    aspect, "\n      expected " + around(expected, at) + "\n      but got  " + around(actual, at)));
        }
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - CONTEXT), at) + "⟪"
                + text.substring(at, Math.min(text.length(), at + 2 * CONTEXT));
    }
}
