package io.github.docrange.internal.find;

import io.github.docrange.find.PatternException;
import io.github.docrange.internal.find.Step.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a parsed pattern into steps. */
final class ProgramBuilder {
    private static final int MOST_STEPS_FROM_COUNTS = 50_000;

    /** The most work for each character of the text that goes unmetered. Any single count stays below it. */
    private static final int MOST_UNMETERED_COST = 20_000;

    private final Spec spec;
    private final Rules rules;
    private final CharSet any;
    private final BitSet referenced = new BitSet();
    private final List<Step> steps = new ArrayList<>();
    private int registers;
    private int choices;
    private int repeatDepth;
    private boolean ascii = true;

    private ProgramBuilder(Spec spec, List<PatternNode> items, int groups) {
        List<PatternNode> leaves = new ArrayList<>();
        for (PatternNode item : items) {
            addLeaves(item, leaves);
        }
        boolean hyphens = false;
        for (PatternNode leaf : leaves) {
            hyphens |= leaf instanceof PatternNode.Text text && text.text().indexOf(Chars.OPTIONAL_HYPHEN) >= 0;
            hyphens |= leaf instanceof PatternNode.One one && one.set().namesOptionalHyphen();
            if (leaf instanceof PatternNode.BackReference reference) {
                referenced.set(reference.group());
            }
        }
        this.spec = spec;
        this.rules = new Rules(spec, hyphens);
        this.any = CharSet.any(rules.equivalence);
        this.registers = 2 * groups;
    }

    static Engine build(Spec spec, List<PatternNode> items, int groups) {
        ProgramBuilder builder = new ProgramBuilder(spec, items, groups);
        builder.sequence(items);
        builder.add(Op.MATCH);
        builder.tellStarsWhatFollows();
        return new Program(
                spec,
                builder.rules,
                builder.rules.form(builder.ascii),
                List.copyOf(builder.steps),
                new Starts(builder.steps, builder.rules),
                groups,
                builder.registers,
                builder.choices,
                !builder.referenced.isEmpty(),
                !builder.referenced.isEmpty() || builder.costPerCharacter() > MOST_UNMETERED_COST);
    }

    /**
     * Estimates the worst case of the work for each character of the text. A search is linear in the text, but every step
     * may run once at each position, so counts inside counts make the factor too large to wait for.
     */
    private long costPerCharacter() {
        long cost = 0;
        for (Step step : steps) {
            cost += Math.max(1, step.max == PatternNode.UNBOUNDED ? step.min : step.max);
        }
        return cost;
    }

    private static void addLeaves(PatternNode node, List<PatternNode> leaves) {
        if (node instanceof PatternNode.Repeat repeat) {
            addLeaves(repeat.item(), leaves);
        } else if (node instanceof PatternNode.Group group) {
            for (PatternNode item : group.items()) {
                addLeaves(item, leaves);
            }
        } else {
            leaves.add(node);
        }
    }

    private void sequence(List<PatternNode> items) {
        StringBuilder literal = new StringBuilder();
        for (PatternNode item : items) {
            if (item instanceof PatternNode.Text text) {
                literal.append(text.text());
            } else {
                text(literal.toString());
                literal.setLength(0);
                node(item);
            }
        }
        text(literal.toString());
    }

    private void node(PatternNode node) {
        if (node instanceof PatternNode.Text text) {
            text(text.text());
        } else if (node instanceof PatternNode.One one) {
            run(one.set(), 1, 1);
        } else if (node instanceof PatternNode.Repeat repeat) {
            repeat(repeat);
        } else if (node instanceof PatternNode.Group group) {
            group(group);
        } else if (node instanceof PatternNode.BackReference reference) {
            add(Op.BACK_REFERENCE).index = reference.group();
        } else if (node instanceof PatternNode.WordEdge edge) {
            add(edge.start() ? Op.WORD_START : Op.WORD_END);
        } else if (node instanceof PatternNode.NoteMark mark) {
            text(String.valueOf(Chars.NOTE_MARK));
            add(mark.endnote() ? Op.ENDNOTE : Op.FOOTNOTE);
        } else if (node instanceof PatternNode.SectionBreak) {
            text(String.valueOf(Chars.PARAGRAPH));
            add(Op.SECTION_BREAK);
        }
    }

    private void group(PatternNode.Group group) {
        int first = steps.size();
        add(Op.SAVE).index = 2 * group.number() - 2;
        sequence(group.items());
        add(Op.SAVE).index = 2 * group.number() - 1;
        if (referenced.get(group.number()) && repeatDepth == 0 && !rules.skipsAny()) {
            for (Step step : steps.subList(first, steps.size())) {
                // A star that cannot leave its paragraph is cheap enough without the RepeatIndex.
                if (step.op == Op.STAR && step.set.contains(Chars.PARAGRAPH)) {
                    step.repeatedGroup = group.number();
                }
            }
        }
    }

    private void text(String literal) {
        if (!literal.isEmpty()) {
            ascii &= Chars.isAscii(literal);
            add(Op.TEXT).text = rules.normalize(literal);
        }
    }

    private void repeat(PatternNode.Repeat repeat) {
        CharSet set = asSet(repeat.item());
        if (set != null && repeat.lazy()) {
            if (repeat.min() > 0) {
                run(set, repeat.min(), repeat.min());
            }
            add(Op.STAR, set).index = choices++;
        } else if (set != null && !rules.skipsAny()) {
            // A RUN step backtracks one character at a time, which does not work if the options skip characters.
            run(set, repeat.min(), repeat.max());
        } else {
            repeatDepth++;
            for (int i = 0; i < repeat.min(); i++) {
                node(repeat.item());
            }
            if (repeat.max() == PatternNode.UNBOUNDED) {
                loop(repeat.item(), repeat.lazy());
            } else {
                optional(repeat.item(), repeat.max() - repeat.min());
            }
            repeatDepth--;
        }
    }

    private @Nullable CharSet asSet(PatternNode node) {
        if (node instanceof PatternNode.Text text) {
            String normal = rules.normalize(text.text());
            boolean single = normal.codePointCount(0, normal.length()) == 1;
            ascii &= Chars.isAscii(text.text());
            return single ? CharSet.of(CharSet.Kind.LISTED, normal, rules.equivalence) : null;
        }
        return node instanceof PatternNode.One one ? one.set() : null;
    }

    private void run(CharSet set, int min, int max) {
        Step run = add(Op.RUN, set);
        run.min = min;
        run.max = max;
        if (max == PatternNode.UNBOUNDED) {
            run.index = choices++;
        } else if (max > min) {
            add(Op.ONCE).index = choices++;
        }
    }

    private void loop(PatternNode item, boolean lazy) {
        int head = steps.size();
        Step choice = add(lazy ? Op.TRY_TARGET : Op.TRY_NEXT);
        choice.index = choices++;
        if (!referenced.isEmpty()) {
            int register = registers++;
            add(Op.SAVE).index = register;
            node(item);
            add(Op.PROGRESS).index = register;
        } else {
            node(item);
        }
        add(Op.JUMP).target = head;
        choice.target = steps.size();
    }

    private void optional(PatternNode item, int times) {
        List<Step> exits = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            Step choice = add(Op.TRY_NEXT);
            choice.index = choices++;
            exits.add(choice);
            node(item);
        }
        for (Step exit : exits) {
            exit.target = steps.size();
        }
        if (times > 0) {
            add(Op.ONCE).index = choices++;
        }
    }

    private void tellStarsWhatFollows() {
        String follows = "";
        for (int i = steps.size() - 1; i >= 0 && !rules.skipsAny(); i--) {
            Step step = steps.get(i);
            if (step.op == Op.STAR) {
                step.text = follows;
            }
            if (!step.isPassive()) {
                follows = step.op == Op.TEXT ? step.text : "";
            }
        }
    }

    private Step add(Op op) {
        return push(new Step(op, any));
    }

    private Step add(Op op, CharSet set) {
        ascii &= set.isAscii();
        return push(new Step(op, set));
    }

    private Step push(Step step) {
        if (steps.size() > MOST_STEPS_FROM_COUNTS + 2L * spec.pattern().length()) {
            throw new PatternException(
                    "The repeats multiply to too large a pattern; use smaller counts", spec.pattern(), 0);
        }
        steps.add(step);
        return step;
    }
}
