package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Fields;

/** Deletes the fields whose code holds a text, with their results. */
public final class DeleteFields {
    private DeleteFields() {}

    /** Gives the number deleted. */
    public static int run(Doc doc, String code) {
        Fields found = doc.fields().withCode(code);
        int count = found.count();
        found.deleteAll();
        return count;
    }
}
