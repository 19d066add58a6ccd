package io.github.docrange.internal.find;

import io.github.docrange.find.PatternException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spots Word's wildcard syntax in a marker, where it would quietly find nothing. */
final class WordSyntax {
    private static final Pattern SET = Pattern.compile("\\[([^\\[\\]*]++)]");
    private static final Pattern RANGE = Pattern.compile("[a-z]-[a-z]|[A-Z]-[A-Za-z]|(?<!\\d)\\d-\\d|\\d-\\d(?!\\d)");
    private static final Pattern WORD = Pattern.compile("(?<!\\^)[A-Za-z]|(?<![\\^\\d])\\d");
    private static final Pattern REPEATED_SET = Pattern.compile("(?<!\\*)](?:@|\\{\\d+(?:[,;]\\d*)?})");

    private WordSyntax() {}

    static void refuse(String pattern) {
        String bare = pattern.replaceAll("\\\\[^\\p{Cs}\\x{10000}-\\x{10FFFF}]", "__");
        Matcher set = SET.matcher(bare);
        while (set.find()) {
            String members = set.group(1);
            String withoutRanges = RANGE.matcher(members).replaceAll("");
            boolean ranges = !withoutRanges.equals(members)
                    && !WORD.matcher(withoutRanges).find();
            if (ranges || (members.length() > 1 && members.charAt(0) == '!')) {
                throw error(pattern, set.start());
            }
        }
        Matcher repeated = REPEATED_SET.matcher(bare);
        if (repeated.find()) {
            throw error(pattern, repeated.start());
        }
    }

    private static PatternException error(String pattern, int at) {
        return new PatternException(
                "This looks like Word's wildcard syntax, but in a marker only * and ? are special. Use findWildcards"
                        + " or Query.wildcards, or put a backslash before the bracket to find it as text",
                pattern,
                at);
    }
}
