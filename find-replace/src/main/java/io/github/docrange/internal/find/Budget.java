package io.github.docrange.internal.find;

import io.github.docrange.find.SearchLimitException;

/**
 * Limits the steps of a search that is not certain to be linear. The allowance grows with each character that the
 * search passes, so a long document does not exhaust it, while a search that is stuck at one place soon does.
 */
final class Budget {
    private static final long AT_FIRST = 100_000_000;
    private static final long PER_CHARACTER = 2_000;

    private final Spec spec;
    private final NormalizedText normalized;
    private long left = AT_FIRST;
    private int paidUpTo;

    Budget(Spec spec, SearchRun search) {
        this.spec = spec;
        this.normalized = search.normalized;
        this.paidUpTo = search.from;
    }

    /** Counts steps taken while the search is at a position of the normalized text. */
    void spend(int steps, int position) {
        left -= steps;
        if (left < 0) {
            earn(position);
        }
    }

    private void earn(int position) {
        left += PER_CHARACTER * Math.max(0, position - paidUpTo);
        paidUpTo = Math.max(paidUpTo, position);
        if (left < 0) {
            String advice = spec.syntax() == Syntax.REGEX
                    ? "avoid repeats inside repeats, or make them possessive, as in a++"
                    : "in a pattern with a back-reference, write a set such as [!^13]@ in place of *; in any other,"
                            + " use smaller counts, or leave the upper one out as in {1,}";
            throw new SearchLimitException(
                    "The search for " + spec + " took too many steps and was stopped near position "
                            + normalized.startInSource(position) + "; " + advice);
        }
    }
}
