package io.github.docrange.internal.find;

import io.github.docrange.find.PatternException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the marker syntax: phrases with stars between them. */
final class MarkerParser {
    private static final String OPENERS = "([{<«‹“‘⟦⟨〈《「『【〔（［｛";
    private static final String CLOSERS = ")]}>»›”’⟧⟩〉》」』】〕）］｝";

    private static final Pattern SET = Pattern.compile("\\[([^\\[\\]*]++)]");
    private static final Pattern RANGE = Pattern.compile("[a-z]-[a-z]|[A-Z]-[A-Za-z]|(?<!\\d)\\d-\\d|\\d-\\d(?!\\d)");
    private static final Pattern WORD = Pattern.compile("(?<!\\^)[A-Za-z]|(?<![\\^\\d])\\d");
    private static final Pattern REPEATED_SET = Pattern.compile("(?<!\\*)](?:@|\\{\\d+(?:[,;]\\d*)?})");

    private MarkerParser() {}

    static Engine parse(Spec spec) {
        String pattern = spec.pattern();
        refuseWordSyntax(pattern);
        List<List<String>> pieces = split(pattern);
        Rules rules = Rules.ofLiteral(spec);
        List<Phrase> phrases = pieces.stream().map(parts -> new Phrase(parts, rules)).toList();
        View.Form form = rules.formForLiterals(spec);
        return phrases.size() == 1
                ? new PhraseEngine(phrases.get(0), rules, form)
                : new MarkerEngine(phrases, brackets(pieces), rules, form);
    }

    /** Cuts the pattern at its stars, and each piece at its question marks. */
    private static List<List<String>> split(String pattern) {
        List<List<String>> pieces = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            if (c == '*' || c == '?') {
                parts.add(literal.toString());
                literal.setLength(0);
            } else if (c != '\\') {
                literal.append(c);
            } else if (at < pattern.length()) {
                literal.append(pattern.charAt(at++));
            } else {
                throw new PatternException("The pattern ends in a backslash; write \\\\ to find one", pattern, at - 1);
            }
            if (c == '*') {
                if (pattern.startsWith("*", at)) {
                    throw new PatternException("Two stars stand together; write \\* to find a star", pattern, at);
                }
                pieces.add(parts);
                parts = new ArrayList<>();
            }
        }
        parts.add(literal.toString());
        pieces.add(parts);
        return pieces;
    }

    /** Gives for each star the innermost pair of brackets that the pattern puts round it, or an empty string. */
    private static List<String> brackets(List<List<String>> pieces) {
        record Open(int kind, int piece) {}
        List<String> pairs = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            String literal = String.join("", pieces.get(piece));
            for (int i = 0; i < literal.length(); i++) {
                char c = literal.charAt(i);
                if (OPENERS.indexOf(c) >= 0) {
                    open.push(new Open(OPENERS.indexOf(c), piece));
                } else if (!open.isEmpty() && CLOSERS.indexOf(c) == open.element().kind()) {
                    Open closed = open.pop();
                    String pair = String.valueOf(OPENERS.charAt(closed.kind())) + c;
                    pairs.subList(closed.piece(), piece).replaceAll(inner -> inner.isEmpty() ? pair : inner);
                }
            }
            pairs.add("");
        }
        return List.copyOf(pairs.subList(0, pieces.size() - 1));
    }

    private static void refuseWordSyntax(String pattern) {
        String bare = pattern.replaceAll("\\\\[^\\p{Cs}\\x{10000}-\\x{10FFFF}]", "__");
        Matcher set = SET.matcher(bare);
        while (set.find()) {
            String members = set.group(1);
            String withoutRanges = RANGE.matcher(members).replaceAll("");
            boolean ranges = !withoutRanges.equals(members) && !WORD.matcher(withoutRanges).find();
            if (ranges || (members.length() > 1 && members.charAt(0) == '!')) {
                throw wordSyntax(pattern, set.start());
            }
        }
        Matcher repeated = REPEATED_SET.matcher(bare);
        if (repeated.find()) {
            throw wordSyntax(pattern, repeated.start());
        }
    }

    private static PatternException wordSyntax(String pattern, int at) {
        return new PatternException(
                "This looks like Word's wildcard syntax, but in a marker only * and ? are special. Use findWildcards"
                        + " or Query.wildcards, or put a backslash before the bracket to find it as text",
                pattern,
                at);
    }
}
