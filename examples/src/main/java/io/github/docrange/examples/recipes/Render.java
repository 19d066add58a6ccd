package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Template;
import io.github.docrange.assembly.TemplateOptions;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Renders a template with records, into one document or into one for each. */
public final class Render {
    /** A template with a section of this name gets all records as that list, and so makes one document. */
    private static final String ALL_RECORDS = "rows";

    private Render() {}

    /** Gives one document, in which each record starts a page. */
    public static Doc intoOne(Doc doc, List<?> records, TemplateOptions options) {
        Template template = Template.compile(doc, options);
        return template.renderAll(models(template, records));
    }

    /** Hands over each document as soon as it is made, with a name for its file: its number and its record's first value. */
    public static void intoMany(Doc doc, List<?> records, TemplateOptions options, BiConsumer<String, Doc> receiver) {
        Template template = Template.compile(doc, options);
        List<?> models = models(template, records);
        boolean oneEach = doc.fields().ofType("NEXT", "NEXTIF", "SKIPIF").isEmpty();
        int digits = Integer.toString(models.size()).length();
        Iterator<Doc> results = template.renderEach(models).iterator();
        for (int i = 0; results.hasNext(); i++) {
            String number = Integer.toString(i + 1);
            String title = oneEach ? Split.forFile(firstValue(models.get(i))) : "";
            receiver.accept(("0".repeat(digits - number.length()) + number + " " + title).strip(), results.next());
        }
    }

    private static List<?> models(Template template, List<?> records) {
        boolean asList = template.names().contains(ALL_RECORDS)
                && records.stream()
                        .noneMatch(record -> record instanceof Map<?, ?> map && map.containsKey(ALL_RECORDS));
        return asList ? List.of(Map.of(ALL_RECORDS, records)) : records;
    }

    private static String firstValue(Object record) {
        Object first = record instanceof Map<?, ?> map && !map.isEmpty()
                ? map.values().iterator().next()
                : record;
        return first instanceof String || first instanceof Number ? first.toString() : "";
    }
}
