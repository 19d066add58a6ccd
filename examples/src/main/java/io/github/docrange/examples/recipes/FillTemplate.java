package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.Matches;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Fills <code>{{name}}</code> placeholders and merge fields, in the body, headers, notes and text boxes. */
public final class FillTemplate {
    private FillTemplate() {}

    /** Gives the names that have no value. Their placeholders and fields stay. */
    public static List<String> run(Doc doc, Map<String, String> values) {
        Matches placeholders = doc.find("{{*}}");
        Set<String> missing = new TreeSet<>();
        placeholders.forEach(hit -> missing.add(name(hit)));
        missing.removeAll(values.keySet());
        placeholders.where(hit -> values.containsKey(name(hit))).replaceWith(hit -> values.getOrDefault(name(hit), ""));
        missing.addAll(doc.fields().merge(values).missingNames());
        return List.copyOf(missing);
    }

    private static String name(Match placeholder) {
        return placeholder.group(1).trim().text();
    }
}
