package io.github.docrange.internal.find;

import io.github.docrange.find.PatternException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Reads the marker syntax: phrases with stars between them. */
final class MarkerParser {
    private static final String OPENERS = "([{<«‹“‘⟦⟨〈《「『【〔（［｛";
    private static final String CLOSERS = ")]}>»›”’⟧⟩〉》」』】〕）］｝";

    private MarkerParser() {}

    static Engine parse(Spec spec) {
        String pattern = spec.pattern();
        if (mayBeWordSyntax(pattern)) {
            WordSyntax.refuse(pattern);
        }
        List<List<String>> pieces = split(pattern);
        Rules rules = Rules.ofLiteral(spec);
        List<Phrase> phrases = new ArrayList<>();
        for (List<String> parts : pieces) {
            phrases.add(new Phrase(parts, rules));
        }
        NormalizedText.Form form = rules.formForLiterals(spec);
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
                } else if (!open.isEmpty()
                        && CLOSERS.indexOf(c) == open.element().kind()) {
                    Open closed = open.pop();
                    String pair = String.valueOf(new char[] {OPENERS.charAt(closed.kind()), c});
                    Collections.replaceAll(pairs.subList(closed.piece(), piece), "", pair);
                }
            }
            pairs.add("");
        }
        return List.copyOf(pairs.subList(0, pieces.size() - 1));
    }

    /**
     * A quick test that spares an ordinary marker the cost of loading the regular expressions of {@link WordSyntax}.
     */
    private static boolean mayBeWordSyntax(String pattern) {
        return pattern.contains("]")
                && (pattern.contains("-")
                        || pattern.contains("[!")
                        || pattern.contains("]@")
                        || pattern.contains("]{"));
    }
}
