package io.github.docrange.robust;

import io.github.docrange.robust.Census.Item;
import io.github.docrange.robust.Census.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * One way in which a document is not as it should be.
 *
 * @param aspect "text", "formatting", "data" or the name of a {@link Kind}
 */
record Difference(String aspect, String detail) {
    private static final int CONTEXT = 60;

    /** Compares two documents. Once the text differs all else does, so no more is said. Only items that {@code count} are compared. */
    static List<Difference> between(Census expected, Census actual, Predicate<Item> count) {
        List<Difference> differences = new ArrayList<>();
        compare("text", expected.text(), actual.text(), differences);
        if (differences.isEmpty()) {
            compare("formatting", expected.formatting(), actual.formatting(), differences);
            compare("data", expected.data(), actual.data(), differences);
            for (Kind kind : Kind.values()) {
                List<String> missing = spell(expected, kind, count);
                List<String> extra = spell(actual, kind, count);
                missing.removeIf(extra::remove);
                // The formatting shows the revisions, and says more clearly where they differ.
                if (kind != Kind.REVISION && !(missing.isEmpty() && extra.isEmpty())) {
                    differences.add(new Difference(
                            kind.toString(), "\n      expected " + few(missing) + "\n      but got  " + few(extra)));
                }
            }
        }
        return differences;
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

    private static List<String> spell(Census census, Kind kind, Predicate<Item> count) {
        return new ArrayList<>(
                census.items(kind).stream().filter(count).map(Item::toString).toList());
    }

    private static void compare(String aspect, String expected, String actual, List<Difference> differences) {
        int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        if (at >= 0) {
            differences.add(new Difference(
                    aspect, "\n      expected " + around(expected, at) + "\n      but got  " + around(actual, at)));
        }
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - CONTEXT), at) + "⟪"
                + text.substring(at, Math.min(text.length(), at + 2 * CONTEXT));
    }
}
