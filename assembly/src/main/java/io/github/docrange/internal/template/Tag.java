package io.github.docrange.internal.template;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Stretch;

/**
 * A tag of a template, or a field that acts as one.
 *
 * @param format the pattern or style for a number or date, or ""
 * @param unit what a section is asked to repeat
 * @param where its stretch in the text that it was read from
 * @param text the tag as it was written
 * @param place names the tag and where it stands, for a message
 */
record Tag(Kind kind, String name, String format, Unit unit, Stretch where, String text, String place) {
    /** What a tag does. */
    enum Kind {
        VALUE,
        /** A value that is no error if it is missing, since its tag only echoes one that stands elsewhere. */
        ECHO,
        SECTION,
        INVERTED_SECTION,
        END,
        /** A comment, a change of delimiters, or a field that has done its work before the rendering. */
        COMMENT,
        /** A field that is or holds a MERGEFIELD, MERGEREC or MERGESEQ. It stays in the text until it is merged. */
        MERGE_FIELD,
        /** NEXT or NEXTIF. */
        NEXT_RECORD;

        boolean opensSection() {
            return this == SECTION || this == INVERTED_SECTION;
        }

        boolean showsText() {
            return this == VALUE || this == ECHO || this == MERGE_FIELD;
        }
    }

    /** What a section repeats. */
    enum Unit {
        /** What lies between its tags, or their rows if they are in different cells. */
        TEXT,
        /** The same, but whole paragraphs if its tags stand at the start of one and the end of one. */
        REGION,
        PARAGRAPHS,
        ROWS
    }

    Tag as(Kind other) {
        return new Tag(other, name, format, unit, where, text, place);
    }

    /** Makes the error for a fault in the template. {@code why} follows the tag's place. */
    DocException fault(String why) {
        return fault(place, why);
    }

    static DocException fault(String place, String why) {
        return new DocException("Cannot compile the template: " + place + " " + why + ".");
    }

    /** Makes the error for a value that cannot be rendered. */
    DocException failure(String why) {
        return new DocException("Cannot render " + place + ": " + why + ".");
    }

    /** Adds this tag's place to an error that its value has caused. */
    DocException failure(DocException cause) {
        return new DocException("Cannot render " + place + ". " + cause.getMessage(), cause);
    }
}
