package io.github.docrange.robust;

import io.github.docrange.robust.Laws.Breach;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** KNOWN BREACHES: faults of the library that are still open. Unlike {@link Exemptions}, each is to be mended and struck out. */
final class KnownBreaches {
    /** Each pattern is matched against the start of a breach's {@link Breach#kind kind} and detail. */
    private static final List<Pattern> OPEN = Stream.of(
                    // A separator inside a rich-text control splits it when untracked, and drops it when tracked.
                    "ACCEPTED_EQUALS_UNTRACKED control Tables.convertFromText tracked",
                    // Tracked conversions take the formatting of separators and spacing paragraphs from another
                    // neighbour.
                    "ACCEPTED_EQUALS_UNTRACKED formatting (Table.convertToText|Tables.convertFromText) tracked",
                    // A tracked conversion puts an empty paragraph before a nested table that starts the first cell.
                    "ACCEPTED_EQUALS_UNTRACKED text Table.convertToText tracked.*but got [^⟪]*⟪¶⟦table",
                    // A tracked merge leaves an index entry in the emptied cell too, and no paragraph for a cell that
                    // shows nothing.
                    "ACCEPTED_EQUALS_UNTRACKED text \\w+\\.merge\\w* tracked\\s+expected [^⟪]*⟪¶",
                    // These calls move an anchor that reaches across cells, and rejecting does not move it back.
                    "REJECTED_EQUALS_ORIGINAL (bookmark|comment) Table.sortBy\\S* tracked",
                    // A tracked deletion of columns leaves the widths as they were.
                    "ACCEPTED_EQUALS_UNTRACKED formatting (Column.delete|Table.deleteEmpty\\S+) tracked\\s+expected [^⟪]* w=\\d*⟪",
                    // A tracked merge leaves the emptied cell's paragraph with other properties than an untracked one.
                    "ACCEPTED_EQUALS_UNTRACKED formatting \\w+\\.merge\\w* tracked\\s+expected [^⟪]*vMerge[^⟪⟧]*⟪",
                    // An untracked merge drops, in silence, the tracked changes to the properties of the cells that go.
                    "NOTHING_GOES_IN_SILENCE revision \\w+\\.merge\\w*\\d.*: (tcPrChange|cell\\w+) cell",
                    // While pending, a table deleted row by row differs from one deleted whole: own rows go at once,
                    // merged cells hand their text down, and placeholders lose their state.
                    "THE_HANDLE_DOES_NOT_MATTER (text|control) Table.delete tracked")
            .map(pattern -> Pattern.compile(pattern, Pattern.DOTALL))
            .toList();

    private KnownBreaches() {}

    static boolean covers(Breach breach) {
        String spelled = breach.kind() + breach.mismatch().detail();
        return OPEN.stream().anyMatch(pattern -> pattern.matcher(spelled).lookingAt());
    }
}
