package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Fields;
import java.util.regex.Pattern;

/** Deletes the fields whose code holds some whole words, with their results. */
public final class DeleteFields {
    private DeleteFields() {}

    /** Gives the number deleted. */
    public static int run(Doc doc, String code) {
        Pattern words = Pattern.compile("(?iU)(?<![^\\s\"])" + Pattern.quote(code) + "(?![^\\s\"])");
        Fields found =
                doc.fields().where(field -> words.matcher(field.code().text()).find());
        int count = found.count();
        found.deleteAll();
        return count;
    }
}
