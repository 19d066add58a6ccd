package io.github.docrange.internal.find;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program over a text, by backtracking on a stack of its own.
 *
 * <p>Without back-references, what can follow a choice depends only on the choice and the position. So a choice that
 * comes to a position a second time, from this start or a later one, has failed there and is dropped. That makes the
 * whole search linear in the text. With back-references it does not hold, and a {@link Budget} takes its place.
 */
final class Backtracker {
    private static final int FAILED = -1;

    /** A frame is a step, a position, and for a run the least position that it may give back to. */
    private static final int FRAME = 3;

    private static final int NO_RUN = -1;

    private final Program program;
    private final Step[] steps;
    private final Rules rules;
    private final SearchRun scan;
    private final String text;
    private final Visits visits;
    private final @Nullable Budget budget;
    private final int[] registers;
    private int[] stack = new int[16 * FRAME];
    private int top;
    private @Nullable RepeatIndex echoes;

    /** The step to take next. */
    private int next;

    private int start;

    /** No match starts after {@link #start} and before this. */
    private int nextStart;

    Backtracker(Program program, SearchRun scan) {
        this.program = program;
        this.steps = program.steps().toArray(new Step[0]);
        this.rules = program.rules();
        this.scan = scan;
        this.text = scan.text;
        this.visits = new Visits(program.choices(), scan.to);
        this.budget = program.backReferences() ? new Budget(program.spec(), scan) : null;
        this.registers = new int[program.registers()];
    }

    void search() {
        start = program.starts().next(scan, scan.from);
        while (start >= 0) {
            nextStart = start + 1;
            int end = rules.mayStart(text, start) ? attempt() : FAILED;
            if (end != FAILED) {
                int groups = 2 * program.groupCount();
                if (!scan.add(new Hit(start, end, groups == 0 ? Hit.NO_GROUPS : Arrays.copyOf(registers, groups), 0))) {
                    return;
                }
                // The visits on the way to this hit did not fail, and the next attempt can meet those at its end.
                visits.forget(end);
                nextStart = end;
            }
            visits.releaseBefore(nextStart);
            start = program.starts().next(scan, nextStart);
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
            case FOOTNOTE -> require(!scan.isEndnoteMark(at - 1), at);
            case ENDNOTE -> require(scan.isEndnoteMark(at - 1), at);
            case SECTION_BREAK -> require(scan.isSectionBreak(at - 1), at);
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
        if (open && budget == null) {
            ruleOutStartsBefore(at);
        }
        if (at > least) {
            push(next, at, least);
        }
        return at;
    }

    /** If this run opens the pattern and the attempt fails, so would one from inside the run. */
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
            if (step.text.isEmpty() || (at < scan.to && rules.fold.at(text, at) == step.text.charAt(0))) {
                if (further != FAILED) {
                    push(next - 1, further, NO_RUN);
                }
                return at;
            }
            at = further;
        }
        return FAILED;
    }

    /** Checks, each time a group's length doubles, that its text so far comes again. */
    private boolean mayGrow(int group, int from, int to) {
        int first = registers[2 * group - 2];
        if (budget == null || to - first < RepeatIndex.SHORTEST || Integer.highestOneBit(to - first) <= from - first) {
            return true;
        }
        if (echoes == null) {
            echoes = new RepeatIndex(rules.fold.apply(text), budget);
        }
        boolean recurs = echoes.mayRecur(first, to);
        scan.reachedEnd |= !recurs;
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
            char wanted = rules.fold.at(source, i);
            int gap = at;
            while (inside(at) && rules.fold.at(text, at) != wanted) {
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
        if (at < scan.to) {
            return true;
        }
        scan.reachedEnd = true;
        return false;
    }

    private boolean firstVisit(Step step, int at) {
        return budget != null || visits.add(step.index, at);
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
