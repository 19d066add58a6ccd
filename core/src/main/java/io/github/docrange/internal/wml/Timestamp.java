package io.github.docrange.internal.wml;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The time of a new revision or comment, as the file spells it.
 *
 * @param local the value of {@code w:date}, which Word shows as it stands: the local time, although it ends in Z
 * @param utc the value of {@code dateUtc}, or null if it would be the same
 */
public record Timestamp(String local, @Nullable String utc) {
    /** Reads a clock, to the second. */
    public static Timestamp now(Clock clock) {
        Instant instant = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        Instant local = LocalDateTime.ofInstant(instant, clock.getZone()).toInstant(ZoneOffset.UTC);
        return new Timestamp(local.toString(), local.equals(instant) ? null : instant.toString());
    }
}
