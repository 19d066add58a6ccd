package io.github.docrange.internal.find;

import io.github.docrange.find.SearchLimitException;

/**
 * The steps that a search may take when nothing else keeps it linear. It earns more as it gets on in the text, so a
 * long document is no reason to fail, and a search that is stuck fails soon.
 */
final class Budget {
    private static final long AT_FIRST = 100_000_000;
    private static final long PER_CHARACTER = 2_000;

    private final Spec spec;
    private final NormalizedText view;
    private long left = AT_FIRST;
    private int paidUpTo;

    Budget(Spec spec, SearchRun scan) {
        this.spec = spec;
        this.view = scan.view;
        this.paidUpTo = scan.from;
    }

    /** Counts steps taken while the search is at a position of the view. */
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
                    : "in a pattern with a back-reference, write a set such as [!^13]@ in place of *";
            throw new SearchLimitException(
                    "The search for " + spec + " took too many steps and was stopped near position "
                            + view.startInSource(position) + "; " + advice);
        }
    }
}
