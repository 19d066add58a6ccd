package io.github.docrange.internal.find;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program over a text, by backtracking on a stack of its own.
 *
 * <p>Without back-references, whether a branching step leads to a match depends only on the step and the position. If the
 * step is reached at the same position a second time, from this start or a later one, it has already failed there and is
 * not tried again. That makes the whole search linear in the text. With back-references the outcome also depends on what
 * the groups hold, so a {@link Budget} limits the search instead. A pattern with very large counts has both.
 */
final class Backtracker {
    private static final int FAILED = -1;

    /**
     * The number of ints in a stack frame: the step to resume at, the position, and for a {@code RUN} step the lowest
     * position that it may backtrack to. A negative step {@code ~r} restores the register {@code r} instead.
     */
    private static final int FRAME = 3;

    private static final int NO_RUN = -1;

    private final Program program;
    private final Step[] steps;
    private final Rules rules;
    private final SearchRun search;
    private final String text;
    private final Visits visits;
    private final boolean backReferences;
    private final @Nullable Budget budget;
    private final int[] registers;
    private int[] stack = new int[16 * FRAME];
    private int top;
    private @Nullable RepeatIndex repeats;

    /** The step to take next. */
    private int next;

    private int start;

    /** No match starts after {@link #start} and before this. */
    private int nextStart;

    Backtracker(Program program, SearchRun search) {
        this.program = program;
        this.steps = program.steps().toArray(new Step[0]);
        this.rules = program.rules();
        this.search = search;
        this.text = search.text;
        this.visits = new Visits(program.choices(), search.to);
        this.backReferences = program.backReferences();
        this.budget = program.needsBudget() ? new Budget(program.spec(), search) : null;
        this.registers = new int[program.registers()];
    }

    void search() {
        start = program.starts().next(search, search.from);
        while (start >= 0) {
            nextStart = start + 1;
            int end = rules.mayStart(text, start) ? attempt() : FAILED;
            if (end != FAILED) {
                int groups = 2 * program.groupCount();
                if (!search.add(
                        new Hit(start, end, groups == 0 ? Hit.NO_GROUPS : Arrays.copyOf(registers, groups), 0))) {
                    return;
                }
                // The steps that led to this hit were recorded as visited but did not fail. The next attempt starts at
                // the hit's end, so it must be allowed to take them there again.
                visits.forget(end);
                nextStart = end;
            }
            visits.releaseBefore(nextStart);
            start = program.starts().next(search, nextStart);
        }
    }

    private int attempt() {
        top = 0;
        next = 0;
        int at = start;
        while (at != FAILED) {
            if (next == steps.length) {
                return at;
            }
            spend(1);
            at = take(steps[next++], at);
            if (at == FAILED) {
                at = backtrack();
            }
        }
        return FAILED;
    }

    /** Takes a step, and returns the position after it. */
    private int take(Step step, int at) {
        return switch (step.op) {
            case TEXT -> literal(step.text, 0, step.text.length(), at);
            case RUN -> run(step, at);
            case STAR -> star(step, at);
            case TRY_NEXT -> choose(step, next, step.target, at);
            case TRY_TARGET -> choose(step, step.target, next, at);
            case JUMP -> {
                next = step.target;
                yield at;
            }
            case ONCE -> require(firstVisit(step, at), at);
            case SAVE -> {
                push(~step.index, registers[step.index], NO_RUN);
                registers[step.index] = at;
                yield at;
            }
            case PROGRESS -> require(registers[step.index] != at, at);
            case BACK_REFERENCE -> literal(text, registers[2 * step.index - 2], registers[2 * step.index - 1], at);
            case WORD_START -> require(!Chars.wordBefore(text, at) && Chars.wordAfter(text, at), at);
            case WORD_END -> require(Chars.wordBefore(text, at) && !Chars.wordAfter(text, at), at);
            case FOOTNOTE -> require(!search.isEndnoteMark(at - 1), at);
            case ENDNOTE -> require(search.isEndnoteMark(at - 1), at);
            case SECTION_BREAK -> require(search.isSectionBreak(at - 1), at);
            case MATCH -> require(at > start && rules.mayEnd(text, at), at);
        };
    }

    private static int require(boolean condition, int at) {
        return condition ? at : FAILED;
    }

    /** Goes back to the latest choice that has another way left, and returns its position. */
    private int backtrack() {
        while (top > 0) {
            top -= FRAME;
            int step = stack[top];
            int at = stack[top + 1];
            int least = stack[top + 2];
            if (step < 0) {
                registers[~step] = at;
                continue;
            }
            next = step;
            if (least != NO_RUN) {
                at = steps[step - 1].set.startBefore(text, at);
                if (at > least) {
                    push(step, at, least);
                }
            }
            return at;
        }
        return FAILED;
    }

    private int choose(Step step, int first, int second, int at) {
        if (!firstVisit(step, at)) {
            return FAILED;
        }
        push(second, at, NO_RUN);
        next = first;
        return at;
    }

    private int run(Step step, int from) {
        int least = from;
        for (int count = 0; count < step.min; count++) {
            int end = member(step.set, least);
            if (end == FAILED) {
                spend(count);
                ruleOutStartsBefore(least);
                return FAILED;
            }
            least = end;
        }
        boolean open = step.max == PatternNode.UNBOUNDED;
        if (open && !firstVisit(step, least)) {
            return FAILED;
        }
        int at = least;
        for (int count = step.min; count < step.max; count++) {
            int end = member(step.set, at);
            if (end == FAILED || (open && !firstVisit(step, end))) {
                break;
            }
            at = end;
        }
        spend(at - from);
        if (open && !backReferences) {
            ruleOutStartsBefore(at);
        }
        if (at > least) {
            push(next, at, least);
        }
        return at;
    }

    /**
     * Skips later starts. If the pattern begins with this repeat and the attempt fails, an attempt that starts inside
     * the repeated characters would fail too.
     */
    private void ruleOutStartsBefore(int runEnd) {
        if (next - 1 == program.starts().firstStep && !rules.skipsAny()) {
            nextStart = Math.max(nextStart, runEnd);
        }
    }

    private int star(Step step, int from) {
        for (int at = from; at != FAILED && firstVisit(step, at); ) {
            spend(1);
            int further = member(step.set, at);
            if (further != FAILED && step.repeatedGroup > 0 && !mayGrow(step.repeatedGroup, at, further)) {
                further = FAILED;
            }
            if (step.text.isEmpty() || (at < search.to && rules.equivalence.at(text, at) == step.text.charAt(0))) {
                if (further != FAILED) {
                    push(next - 1, further, NO_RUN);
                }
                return at;
            }
            at = further;
        }
        return FAILED;
    }

    /**
     * Tells whether a group that a back-reference must repeat may take more text. Each time its length doubles, this
     * checks that its text so far occurs again later.
     */
    private boolean mayGrow(int group, int from, int to) {
        int first = registers[2 * group - 2];
        if (budget == null || to - first < RepeatIndex.SHORTEST || Integer.highestOneBit(to - first) <= from - first) {
            return true;
        }
        if (repeats == null) {
            repeats = new RepeatIndex(rules.equivalence.apply(text), budget);
        }
        boolean recurs = repeats.mayRecur(first, to);
        search.reachedEnd |= !recurs;
        return recurs;
    }

    private int member(CharSet set, int from) {
        for (int at = from; inside(at); at++) {
            int end = set.matchAt(text, at);
            if (end != FAILED) {
                return inside(end - 1) ? end : FAILED;
            }
            if (!maySkip(from, at)) {
                break;
            }
        }
        return FAILED;
    }

    private int literal(String source, int first, int last, int from) {
        int at = from;
        for (int i = first; i < last; i++) {
            spend(1);
            char wanted = rules.equivalence.at(source, i);
            int gap = at;
            while (inside(at) && rules.equivalence.at(text, at) != wanted) {
                if (!maySkip(gap, at++)) {
                    return FAILED;
                }
            }
            if (!inside(at++) || wanted == Chars.CELL_END) {
                return FAILED;
            }
        }
        return at;
    }

    private boolean maySkip(int gap, int at) {
        return rules.skips(text.charAt(at)) && at > start && at - gap < Rules.LONGEST_GAP;
    }

    private boolean inside(int at) {
        if (at < search.to) {
            return true;
        }
        search.reachedEnd = true;
        return false;
    }

    private boolean firstVisit(Step step, int at) {
        return backReferences || visits.add(step.index, at);
    }

    private void spend(int count) {
        if (budget != null) {
            budget.spend(count, start);
        }
    }

    private void push(int step, int at, int least) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, 2 * top);
        }
        stack[top] = step;
        stack[top + 1] = at;
        stack[top + 2] = least;
        top += FRAME;
    }
}
