package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Heading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits a document before each heading, into parts that are named by their number and their heading. */
public final class Split {
    private Split() {}

    /** Gives the parts in order, by names that suit files. Headings below a level do not start a part. */
    public static Map<String, Doc> run(Doc doc, int level) {
        List<Heading> headings = doc.headings().stream()
                .filter(heading -> heading.level() <= level && !heading.text().isBlank())
                .toList();
        List<Doc> parts = doc.splitAt(headings.stream().map(Heading::range).toList());
        // There is one more part than there are headings if text stands before the first.
        int front = parts.size() - headings.size();
        int digits = Integer.toString(parts.size()).length();
        Map<String, Doc> named = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            String number = Integer.toString(i + 1 - front);
            String title = i < front ? "Start" : headings.get(i - front).text();
            named.put(("0".repeat(digits - number.length()) + number + " " + forFile(title)).strip(), parts.get(i));
        }
        return named;
    }

    /** Keeps letters and digits, which every file system allows, and no more than 50 of them. */
    static String forFile(String title) {
        return title.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip().replaceFirst("(.{50}).*", "$1");
    }
}
