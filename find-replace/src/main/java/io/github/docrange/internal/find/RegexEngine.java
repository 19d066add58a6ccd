package io.github.docrange.internal.find;

import io.github.docrange.find.PatternException;
import io.github.docrange.find.SearchLimitException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Runs {@code java.util.regex} over one cell's worth of text at a time, under a budget. */
final class RegexEngine implements Engine {
    private static final int LOOK_AROUND_MARGIN = 2_000;
    private static final Pattern LOOK_AROUND = Pattern.compile("\\(\\?<?[=!]");
    private static final Pattern OPTIONAL_HYPHEN = Pattern.compile("(?i)\\x1F|\\\\(?:x1F|u001F|x\\{0*1F}|037|c_)");
    private static final Pattern LITERAL_START =
            Pattern.compile("(?:(?:[^\\\\^$.|?*+()\\[{\\p{Cntrl}]|\\\\\\p{Punct})(?![?*{]|\\\\Q)){1,32}");
    private static final String WORD = "[\\p{L}\\p{Nd}]";

    private final Spec spec;
    private final Rules rules;
    private final CharEquivalence equivalence;
    private final Pattern pattern;
    private final int margin;

    /** What every match starts with; it may be empty. */
    private final String prefix;

    private final Map<String, Integer> groupsByName = new ConcurrentHashMap<>();

    RegexEngine(Spec spec) {
        boolean literal = (spec.regexFlags() & Pattern.LITERAL) != 0;
        String source = literal ? Pattern.quote(spec.pattern()) : spec.pattern();
        int flags = (spec.regexFlags() & ~(Pattern.LITERAL | Pattern.UNIX_LINES))
                | Pattern.MULTILINE
                | (spec.has(QueryOption.IGNORE_CASE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                | (spec.has(QueryOption.ACROSS_PARAGRAPHS) ? Pattern.DOTALL : 0);
        this.spec = spec;
        this.rules = new Rules(spec, OPTIONAL_HYPHEN.matcher(source).find());
        this.equivalence = rules.equivalence.keepingCase();
        this.margin = LOOK_AROUND.matcher(source).find() ? LOOK_AROUND_MARGIN : Engine.super.margin();
        try {
            // The expression is first compiled as it was given, so that an error points into that.
            Pattern given = Pattern.compile(source, flags);
            String normal = equivalence.apply(rules.form(false).apply(source));
            this.prefix = literalStart(normal, flags);
            this.pattern = withWordEdges(normal.equals(source) ? given : Pattern.compile(normal, flags), flags);
        } catch (PatternSyntaxException e) {
            throw new PatternException(e.getDescription(), spec.pattern(), e.getIndex());
        }
    }

    /** Returns the flags that a pattern was compiled with. Its own answer includes those set inside the expression. */
    static int flagsOf(Pattern regex) {
        Pattern bare = (regex.flags() & Pattern.LITERAL) == 0 ? compileOrNull(regex.pattern(), 0) : null;
        return bare == null ? regex.flags() : regex.flags() & ~bare.flags();
    }

    private static String literalStart(String source, int flags) {
        Matcher start = LITERAL_START.matcher(source);
        boolean exact = (flags & (Pattern.CASE_INSENSITIVE | Pattern.COMMENTS | Pattern.CANON_EQ)) == 0;
        return exact && !source.contains("|") && start.lookingAt()
                ? start.group().replaceAll("\\\\(.)", "$1")
                : "";
    }

    /**
     * Adds the word options to the expression as look-arounds, so that the matcher backtracks to other alternatives
     * when one ends inside a word.
     */
    private Pattern withWordEdges(Pattern plain, int flags) {
        boolean whole = spec.has(QueryOption.WHOLE_WORD);
        String before = whole || spec.has(QueryOption.PREFIX) ? "(?<!" + WORD + ")" : "";
        String after = spec.has(QueryOption.SUFFIX) ? "(?!['’]?" + WORD + ")" : whole ? "(?!" + WORD + ")" : "";
        if (before.isEmpty() && after.isEmpty()) {
            return plain;
        }
        // The expression may end inside \Q...\E or a # comment, which must be closed before the bracket.
        for (String closer : List.of("", "\\E", "\n")) {
            Pattern wrapped = compileOrNull(before + "(?:" + plain.pattern() + closer + ")" + after, flags);
            if (wrapped != null) {
                return wrapped;
            }
        }
        return plain;
    }

    @Override
    public NormalizedText.Form form() {
        return rules.form(false);
    }

    @Override
    public int margin() {
        return margin;
    }

    @Override
    public int groupCount() {
        return pattern.matcher("").groupCount();
    }

    @Override
    public int groupIndex(String name) {
        return groupsByName.computeIfAbsent(name, this::findGroup);
    }

    /**
     * Finds the number of a named group, which Java 17 has no method for. The expression is cut just after the name and
     * closed with as many brackets as make it compile. The named group is then the last one.
     */
    private int findGroup(String name) {
        String source = spec.pattern();
        String opening = "(?<" + name + ">";
        boolean literal = (spec.regexFlags() & Pattern.LITERAL) != 0;
        for (int at = literal ? -1 : source.indexOf(opening); at >= 0; at = source.indexOf(opening, at + 1)) {
            String head = "|" + source.substring(0, at) + opening;
            long mostOpen = head.chars().filter(c -> c == '(').count();
            for (int open = 1; open <= mostOpen; open++) {
                Pattern probe = compileOrNull(head + ")".repeat(open), spec.regexFlags());
                if (probe != null && hasGroup(probe, name)) {
                    return probe.matcher("").groupCount();
                }
            }
        }
        return -1;
    }

    private static boolean hasGroup(Pattern matchingEmpty, String name) {
        Matcher matcher = matchingEmpty.matcher("");
        try {
            return matcher.find() && matcher.group(name) == null;
        } catch (IllegalArgumentException noSuchGroup) {
            return false;
        }
    }

    private static @Nullable Pattern compileOrNull(String source, int flags) {
        try {
            return Pattern.compile(source, flags);
        } catch (PatternSyntaxException e) {
            return null;
        }
    }

    @Override
    public void search(SearchRun search) {
        Metered text = new Metered(equivalence.apply(search.text), new Budget(spec, search));
        Matcher matcher = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        try {
            if (prefix.isEmpty()) {
                searchCells(search, matcher);
            } else {
                searchByPrefix(search, matcher, text.text);
            }
        } catch (StackOverflowError e) {
            throw new SearchLimitException("The search for " + spec + " ran out of stack near position "
                    + search.normalized.startInSource(text.lastRead)
                    + "; repeat a set such as [ab]*, or make the repeat"
                    + " possessive, in place of a group such as (a|b)*");
        }
    }

    private void searchByPrefix(SearchRun search, Matcher matcher, String text) {
        int to = -1;
        for (int at = text.indexOf(prefix, search.from); at >= 0 && at < search.to; ) {
            to = to < at ? endOfCell(search, at) : to;
            boolean found = matcher.region(at, to).lookingAt() && isAllowed(search, at, matcher.end());
            search.reachedEnd |= to == search.to && matcher.hitEnd();
            if (found && !search.add(hit(matcher))) {
                return;
            }
            at = text.indexOf(prefix, found ? matcher.end() : at + 1);
        }
    }

    private void searchCells(SearchRun search, Matcher matcher) {
        for (int from = search.from; from <= search.to; ) {
            int to = endOfCell(search, from);
            if (!searchCell(search, matcher, from, to)) {
                return;
            }
            from = to + 1;
        }
    }

    private static int endOfCell(SearchRun search, int from) {
        int end = search.text.indexOf(Chars.CELL_END, from);
        return end < 0 ? search.to : Math.min(end, search.to);
    }

    /** Reports the hits in a stretch that holds no cell's end, and tells whether more are wanted. */
    private boolean searchCell(SearchRun search, Matcher matcher, int from, int to) {
        matcher.region(from, to);
        while (matcher.find()) {
            search.reachedEnd |= to == search.to && matcher.hitEnd();
            int start = matcher.start();
            if (isAllowed(search, start, matcher.end())) {
                if (!search.add(hit(matcher))) {
                    return false;
                }
            } else if (start < to) {
                matcher.region(start + 1, to);
            }
        }
        return true;
    }

    private boolean isAllowed(SearchRun search, int start, int end) {
        // The place after a closing paragraph mark belongs to the next paragraph, which is not searched.
        boolean beyond =
                start == search.to && start > search.from && Chars.endsParagraph(search.text.charAt(start - 1));
        return !beyond
                && rules.mayStart(search.text, start)
                && !Chars.splitsPair(search.text, end)
                && rules.mayEndWord(search.text, end);
    }

    private static Hit hit(Matcher matcher) {
        int[] groups = matcher.groupCount() == 0 ? Hit.NO_GROUPS : new int[2 * matcher.groupCount()];
        for (int group = 1; group <= matcher.groupCount(); group++) {
            groups[2 * group - 2] = matcher.start(group);
            groups[2 * group - 1] = matcher.end(group);
        }
        return new Hit(matcher.start(), matcher.end(), groups, 0);
    }

    /** Text that counts each read as a step. A cell's end reads as a paragraph mark, for the anchors. */
    private static final class Metered implements CharSequence {
        private final String text;
        private final Budget budget;
        private int lastRead;

        Metered(String text, Budget budget) {
            this.text = text;
            this.budget = budget;
        }

        @Override
        public char charAt(int index) {
            lastRead = index;
            budget.spend(1, index);
            char c = text.charAt(index);
            return c == Chars.CELL_END ? Chars.PARAGRAPH : c;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
