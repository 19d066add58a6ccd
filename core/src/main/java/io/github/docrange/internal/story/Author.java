package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Timestamp;
import io.github.docrange.internal.wml.WordLimits;
import io.github.docrange.internal.xml.XmlText;
import io.github.docrange.revision.Marking;
import java.time.Clock;

/**
 * Who makes tracked changes, when, and how finely.
 */
public record Author(String name, Timestamp date, Marking marking) {
    /** Makes an author whose changes are dated by a clock. */
    public static Author of(String name, Clock clock, Marking marking) {
        return new Author(WordLimits.Text.AUTHOR.check(XmlText.check(name)), Timestamp.now(clock), marking);
    }
}
