package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;

/** Deletes the fields whose code holds a text, with their results. */
public final class DeleteFields {
    private DeleteFields() {}

    /** Gives the number deleted. */
    public static int run(Doc doc, String code) {
        return doc.fields().withCode(code).deleteAll();
    }
}
