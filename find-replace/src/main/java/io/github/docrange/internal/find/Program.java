package io.github.docrange.internal.find;

import java.util.List;

/**
 * A compiled wildcard or caret-code pattern.
 *
 * @param spec what it was compiled from
 * @param rules the options
 * @param form the form that the text must be in
 * @param steps the instructions
 * @param starts where a match can start
 * @param groupCount the number of groups
 * @param registers the number of positions that the steps save; the starts and ends of the groups come first
 * @param choices the number of branching steps, whose visits are recorded in {@link Visits}
 * @param backReferences whether the pattern has any
 * @param needsBudget whether a search could take too long without a {@link Budget}
 */
record Program(
        Spec spec,
        Rules rules,
        NormalizedText.Form form,
        List<Step> steps,
        Starts starts,
        int groupCount,
        int registers,
        int choices,
        boolean backReferences,
        boolean needsBudget)
        implements Engine {
    @Override
    public void search(SearchRun search) {
        new Backtracker(this, search).search();
    }
}
