package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.XmlText;
import io.github.docrange.revision.Marking;
import java.time.Clock;
import java.time.temporal.ChronoUnit;

/**
 * Who makes tracked changes, when, and how finely.
 *
 * @param date as {@code w:date} spells it
 */
public record Author(String name, String date, Marking marking) {
    /** Makes an author whose changes are dated by a clock. */
    public static Author of(String name, Clock clock, Marking marking) {
        return new Author(
                XmlText.check(name),
                clock.instant().truncatedTo(ChronoUnit.SECONDS).toString(),
                marking);
    }
}
