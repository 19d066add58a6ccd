package io.github.docrange.internal.find;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads the language of Word's "Use wildcards". */
final class WildcardParser {
    private static final int LARGEST_COUNT = 10_000;
    private static final int DEEPEST_GROUP = 100;

    private final Cursor in;
    private final CharEquivalence equivalence;
    private final BitSet closedGroups = new BitSet();
    private int groups;
    private boolean takesText;

    private WildcardParser(Spec spec) {
        this.in = new Cursor(spec.pattern());
        this.equivalence = CharEquivalence.of(spec);
    }

    static Engine parse(Spec spec) {
        WildcardParser parser = new WildcardParser(spec);
        List<PatternNode> items = parser.sequence(0);
        if (!parser.in.atEnd()) {
            throw parser.in.error("This ) closes no group; write \\) to find one", parser.in.position());
        }
        if (!parser.takesText) {
            throw parser.in.error("The pattern has only word edges; write \\< and \\> to find those signs", 0);
        }
        return ProgramBuilder.build(spec, items, parser.groups);
    }

    private List<PatternNode> sequence(int depth) {
        List<PatternNode> items = new ArrayList<>();
        while (!in.atEnd() && !in.sees(")")) {
            PatternNode item = item(depth);
            takesText |= !(item instanceof PatternNode.WordEdge || item instanceof PatternNode.Group);
            items.add(item instanceof PatternNode.WordEdge ? item : repeated(item));
        }
        return items;
    }

    private PatternNode item(int depth) {
        int start = in.position();
        if (in.take("(")) {
            return group(start, depth + 1);
        } else if (in.take("[")) {
            return set(start);
        } else if (in.take("*")) {
            return new PatternNode.Repeat(
                    new PatternNode.One(CharSet.any(equivalence)), 0, PatternNode.UNBOUNDED, true);
        } else if (in.take("?")) {
            return new PatternNode.One(CharSet.any(equivalence));
        } else if (in.take("<")) {
            return new PatternNode.WordEdge(true);
        } else if (in.take(">")) {
            return new PatternNode.WordEdge(false);
        } else if (in.take("\\")) {
            return in.seesDigit() ? backReference(start) : new PatternNode.Text(escaped(start));
        } else if (in.sees("@") || in.sees("{")) {
            String sign = in.character();
            throw in.error("This " + sign + " has nothing to repeat; write \\" + sign + " to find one", start);
        } else if (in.sees("!!")) {
            throw in.error("Word does not take !! in a pattern; write \\!\\!", start);
        }
        refusePlainCode();
        return new PatternNode.Text(in.sees("^") ? in.findableCode() : in.character());
    }

    private PatternNode group(int start, int depth) {
        if (depth > DEEPEST_GROUP) {
            throw in.error("Groups are nested more than " + DEEPEST_GROUP + " deep", start);
        }
        int number = ++groups;
        List<PatternNode> items = sequence(depth);
        if (!in.take(")")) {
            throw in.error("This ( is never closed; write \\( to find one", start);
        }
        if (items.isEmpty()) {
            throw in.error("The group is empty; write \\(\\) to find the brackets", start);
        }
        closedGroups.set(number);
        return new PatternNode.Group(number, items);
    }

    private PatternNode backReference(int start) {
        int group = in.number(1);
        if (!closedGroups.get(group)) {
            throw in.error("No group " + group + " ends before this \\" + group, start);
        }
        return new PatternNode.BackReference(group);
    }

    private String escaped(int start) {
        if (in.atEnd()) {
            throw in.error("The pattern ends in a backslash; write \\\\ to find one", start);
        }
        return in.character();
    }

    private PatternNode repeated(PatternNode item) {
        int start = in.position();
        PatternNode repeat = item;
        if (in.take("@")) {
            repeat = new PatternNode.Repeat(item, 1, PatternNode.UNBOUNDED, true);
        } else if (in.take("{")) {
            repeat = counted(item, start);
        }
        // A star that is repeated is still a star.
        return item instanceof PatternNode.Repeat ? item : repeat;
    }

    private PatternNode counted(PatternNode item, int start) {
        int min = count();
        int max = min;
        if (in.take(",") || in.take(";")) {
            int upper = count();
            max = upper < 0 ? PatternNode.UNBOUNDED : upper;
        }
        if (min < 0 || !in.take("}")) {
            throw in.error("A count looks like {2}, {2,} or {2,5}; write \\{ to find a brace", start);
        }
        if (min == 0) {
            throw in.error("A count starts at 1, as Word has no optional item; findRegex has one", start + 1);
        }
        if (max < min) {
            throw in.error("The count runs backward, from " + min + " to " + max, start + 1);
        }
        return new PatternNode.Repeat(item, min, max, false);
    }

    private int count() {
        in.take(" ");
        int start = in.position();
        int count = in.number(9);
        if (count > LARGEST_COUNT) {
            throw in.error("A count is at most " + LARGEST_COUNT + "; leave the upper one out for no limit", start);
        }
        in.take(" ");
        return count;
    }

    private PatternNode set(int start) {
        boolean negated = !in.sees("!]") && in.take("!");
        BitSet members = new BitSet();
        while (!in.take("]")) {
            int first = in.position();
            int low = member(members, start);
            if (in.peek(1) != ']' && in.take("-")) {
                int high = member(members, start);
                if (high < low) {
                    throw in.error("The range runs backward; write \\- to find a hyphen", first);
                }
                members.set(low, high + 1);
            }
        }
        if (members.isEmpty()) {
            throw in.error("The set is empty; write \\[\\] to find the brackets", start);
        }
        return new PatternNode.One(
                new CharSet(negated ? CharSet.Kind.ALL_BUT : CharSet.Kind.LISTED, members, equivalence));
    }

    /** Reads one character into a set, and returns its code point. */
    private int member(BitSet members, int setStart) {
        boolean escaped = in.take("\\");
        if (in.atEnd()) {
            throw in.error("This [ is never closed; write \\[ to find one", setStart);
        }
        String typed;
        if (!escaped && in.sees("^")) {
            refusePlainCode();
            typed = Character.toString(in.caretCode());
        } else {
            typed = in.character();
        }
        String composed = Chars.isAscii(typed) ? typed : Normalizer.normalize(typed, Normalizer.Form.NFC);
        for (int i = 0; i < composed.length(); i = composed.offsetByCodePoints(i, 1)) {
            members.set(composed.codePointAt(i));
        }
        return composed.codePointAt(0);
    }

    /** Refuses the codes that Word takes only without wildcards, naming what to write. */
    private void refusePlainCode() {
        String instead = !in.sees("^")
                ? ""
                : switch (in.peek(1)) {
                    case 'p' -> "^13";
                    case '#' -> "[0-9]";
                    case '$' -> "[A-Za-z]";
                    case '?' -> "?";
                    case 'w' -> "[ ^t^s]{1,}";
                    case 'f', 'e' -> "^2";
                    default -> "";
                };
        if (!instead.isEmpty()) {
            throw in.error("^" + (char) in.peek(1) + " does not work with wildcards; write " + instead, in.position());
        }
    }
}
