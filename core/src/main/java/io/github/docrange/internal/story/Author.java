package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.XmlText;
import java.time.Clock;
import java.time.temporal.ChronoUnit;

/**
 * Who makes tracked changes, and when.
 *
 * @param date as {@code w:date} spells it
 */
public record Author(String name, String date) {
    /** Makes an author whose changes are dated by a clock. */
    public static Author of(String name, Clock clock) {
        return new Author(XmlText.check(name), clock.instant().truncatedTo(ChronoUnit.SECONDS).toString());
    }
}
