package io.github.docrange.internal.find;

import io.github.docrange.internal.find.Step.Op;
import java.util.List;

/**
 * Finds the positions where a program's matches can start. It uses their first character and, if the pattern has one, a
 * literal at a bounded distance from the start, such as the first slash of a date. {@code indexOf} finds that literal
 * faster than a loop could.
 */
final class Starts {
    /** The first step that takes text or chooses. */
    final int firstStep;

    private final Step first;
    private final CharEquivalence equivalence;
    private final String anchor;
    private final int nearest;
    private final int furthest;

    Starts(List<Step> steps, Rules rules) {
        int at = 0;
        while (steps.get(at).isPassive()) {
            at++;
        }
        this.firstStep = at;
        this.first = steps.get(at);
        this.equivalence = rules.equivalence;
        int least = 0;
        int most = 0;
        while (hasLimitedWidth(steps.get(at)) && most < Short.MAX_VALUE) {
            least += steps.get(at).min;
            most += steps.get(at).max;
            at++;
        }
        Step literal = steps.get(at);
        // A space is so common that searching for it would rule out too few starts.
        boolean useful = literal.op == Op.TEXT && (most == 0 || !literal.text.equals(" "));
        this.anchor = useful && equivalence.isIdentity() && !rules.skipsAny() ? literal.text : "";
        this.nearest = least;
        this.furthest = most;
    }

    private static boolean hasLimitedWidth(Step step) {
        return step.isPassive()
                || step.op == Op.ONCE
                || (step.op == Op.RUN && step.max != PatternNode.UNBOUNDED && step.set.isNarrow());
    }

    /** Finds the next place where a match may start, or -1. */
    int next(SearchRun search, int from) {
        if (anchor.isEmpty()) {
            return byFirstCharacter(search.text, from, search.to);
        }
        for (int at = from; at < search.to; ) {
            int found = search.text.indexOf(anchor, at + nearest);
            if (found < 0) {
                return -1;
            }
            int end = Math.min(search.to, found - nearest + 1);
            int start = byFirstCharacter(search.text, Math.max(at, found - furthest), end);
            if (start >= 0) {
                return start;
            }
            at = end;
        }
        return -1;
    }

    private int byFirstCharacter(String text, int from, int to) {
        int at = from;
        if (first.op == Op.RUN) {
            CharSet set = first.set;
            while (at < to && !set.mayStartWith(text.charAt(at))) {
                at++;
            }
        } else if (first.op == Op.TEXT) {
            char unit = first.text.charAt(0);
            while (at < to && equivalence.at(text, at) != unit) {
                at++;
            }
        }
        return at < to ? at : -1;
    }
}
