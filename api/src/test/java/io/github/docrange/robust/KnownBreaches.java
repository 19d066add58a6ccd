package io.github.docrange.robust;

import io.github.docrange.robust.Laws.Breach;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** KNOWN BREACHES: faults of the library that are still open. Unlike {@link Exemptions}, each is to be mended and struck out. */
final class KnownBreaches {
    /** Each pattern is matched against the start of a breach's {@link Breach#kind kind} and detail. */
    private static final List<Pattern> OPEN = Stream.of("NONE")
            .map(pattern -> Pattern.compile(pattern, Pattern.DOTALL))
            .toList();

    private KnownBreaches() {}

    static boolean covers(Breach breach) {
        String spelled = breach.kind() + breach.mismatch().detail();
        return OPEN.stream().anyMatch(pattern -> pattern.matcher(spelled).lookingAt());
    }
}
