package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.format.Font;

/** Applies French punctuation as tracked changes that mark only the characters that differ. */
public final class FrenchTypography {
    private static final String NO_BREAK = "\u00A0";
    private static final String NARROW = "\u202F";
    private static final String OPENING = "(?<![^\\h(’\\r\\a])\"";

    private FrenchTypography() {}

    /** Gives the number of new revisions. The language is set untracked, so that it does not bury them. */
    public static int run(Doc doc, String author) {
        int before = doc.revisions().count();
        doc.stories().forEach(story -> story.range().format(Font.of().language("fr-FR")));
        doc.tracking(author, () -> {
            doc.findRegex("(?<=\\p{L})'(?=[\"«“]?\\p{L})").replaceWith("’");
            doc.findText("...").replaceWith("…");
            // The partner of an opening quote closes. Any other after a digit is an inch mark.
            doc.findRegex("(?:[«“]|" + OPENING + ")[^«»“”\"\\r\\a]*+(\")")
                    .map(hit -> hit.group(1))
                    .replaceWith("»");
            doc.findRegex(OPENING + "(?=\\S|[^«\\r\\a]*»)|“").replaceWith("«");
            doc.findRegex("(?<=[^\\h\\d\\r\\a])\"(?![\\p{L}\\d])|”").replaceWith("»");
            doc.findRegex("(?<=«) *+(?!\\h)|(?<!\\h) *(?=»)").replaceWith(NO_BREAK);
            // A sign inside a time or an address has no space after it.
            doc.findRegex("(?<=[^\\h\\r\\a;:!?]) *(?=:(?:\\h|$))").replaceWith(NO_BREAK);
            doc.findRegex("(?<=[^\\h\\r\\a;:!?(]) *(?=[;!?]++(?![\\p{L}\\d]))").replaceWith(NARROW);
        });
        return doc.revisions().count() - before;
    }
}
