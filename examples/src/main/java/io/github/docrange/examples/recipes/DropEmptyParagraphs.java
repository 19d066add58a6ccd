package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.text.Unit;

/** Deletes the paragraphs of the body that hold nothing but spaces. */
public final class DropEmptyParagraphs {
    private DropEmptyParagraphs() {}

    /** Gives the number deleted. One that ends a section or a cell, keeps two tables apart or holds a field or control stays. */
    public static int run(Doc doc) {
        Matches empty = doc.body()
                .findRegex("^[ \\xA0\\t]*\\r")
                .where(hit -> hit.end() < hit.expand(Unit.SECTION).end()
                        && doc.fields().in(hit).isEmpty()
                        && doc.contentControls().in(hit).isEmpty())
                .where(hit -> hit.isInTable() || !touchesTwoTables(hit));
        empty.delete();
        return empty.count();
    }

    /** Of several empty paragraphs between two tables, this holds for the first. */
    private static boolean touchesTwoTables(Range empty) {
        return empty.previous(Unit.PARAGRAPH).filter(Range::isInTable).isPresent()
                && empty.moveWhile(" \u00A0\t\r").isInTable();
    }
}
