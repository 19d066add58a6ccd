package io.github.docrange.internal.field;

import java.math.BigDecimal;

/** The test of IF and COMPARE: by value if both sides are numbers, else as text. */
final class FieldComparison {
    private FieldComparison() {}

    static boolean isOperator(String word) {
        return word.matches("[<>=]|[<>]=|<>");
    }

    static boolean isFormula(String word) {
        return word.matches("[-(]*+[0-9.]++\\)*+[-+*/^][-+*/^()0-9.]*[0-9)]");
    }

    static boolean holds(String left, String operator, String right) {
        BigDecimal first = Switches.number(left);
        BigDecimal second = Switches.number(right);
        boolean numbers = first != null && second != null;
        int order = first != null && second != null ? first.compareTo(second) : left.compareTo(right);
        return switch (operator) {
            case "=" -> order == 0 || (!numbers && matches(left, right));
            case "<>" -> order != 0 && (numbers || !matches(left, right));
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            default -> throw Uncomputable.because("\"" + operator + "\" is no comparison");
        };
    }

    /** Tells whether a text matches a pattern in which {@code ?} stands for one character and {@code *} for any text. */
    private static boolean matches(String text, String pattern) {
        int at = 0;
        int next = 0;
        int star = -1;
        int resume = 0;
        while (at < text.length()) {
            if (next < pattern.length() && pattern.charAt(next) == '*') {
                star = next++;
                resume = at;
            } else if (next < pattern.length()
                    && (pattern.charAt(next) == '?' || pattern.charAt(next) == text.charAt(at))) {
                next++;
                at++;
            } else if (star < 0) {
                return false;
            } else {
                next = star + 1;
                at = ++resume;
            }
        }
        return pattern.substring(next).chars().allMatch(c -> c == '*');
    }
}
