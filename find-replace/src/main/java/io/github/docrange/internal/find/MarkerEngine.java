package io.github.docrange.internal.find;

import java.util.List;

/**
 * Finds markers. No star passes another opening, so the attempts cover separate stretches of the text and the search
 * is linear, however many openings have no end.
 *
 * @param phrases the text round the stars; the first is the opening, and the first and last may be empty
 * @param brackets for each star, the two brackets that it stands between, or an empty string
 * @param rules the options
 * @param form the form that the text must be in
 */
record MarkerEngine(List<Phrase> phrases, List<String> brackets, Rules rules, NormalizedText.Form form)
        implements Engine {
    @Override
    public int groupCount() {
        return brackets.size();
    }

    @Override
    public void search(SearchRun scan) {
        Phrase opening = phrases.get(0);
        boolean bracketed = !String.join("", brackets).isEmpty();
        int[] groups = new int[2 * groupCount()];
        int at = scan.from;
        while (at < scan.to) {
            int start = opening.isEmpty() ? at : opening.candidate(scan, at);
            if (start < 0) {
                return;
            }
            int inside = openingAt(scan, start);
            if (inside < 0) {
                at = start + 1;
                continue;
            }
            int end = close(scan, inside, groups, bracketed);
            if (end < 0 && bracketed) {
                end = close(scan, inside, groups, false);
            }
            if (end > start) {
                if (!scan.add(new Hit(start, end, groups.clone(), 0))) {
                    return;
                }
                at = end;
            } else if (opening.isEmpty()) {
                at = start;
                while (at < scan.to && !stopsStar(scan.text.charAt(at))) {
                    at++;
                }
                at++;
            } else {
                scan.addUnclosed(start, inside);
                at = inside;
            }
        }
    }

    private int openingAt(SearchRun scan, int at) {
        int end = phrases.get(0).matchAt(scan, at);
        return end >= 0 && rules.mayStart(scan.text, at) ? end : -1;
    }

    /** Matches all that follows the opening. Returns the marker's end, or -1. */
    private int close(SearchRun scan, int inside, int[] groups, boolean balance) {
        int at = inside;
        for (int star = 0; star < groupCount() && at >= 0; star++) {
            groups[2 * star] = at;
            at = matchStar(scan, star, groups, balance ? brackets.get(star) : "");
        }
        return at;
    }

    /** Extends a star until the phrase after it fits outside nested pairs. Returns that phrase's end, or -1. */
    private int matchStar(SearchRun scan, int star, int[] groups, String pair) {
        String text = scan.text;
        Phrase next = phrases.get(star + 1);
        boolean last = star == groupCount() - 1;
        boolean hasOpening = !phrases.get(0).isEmpty();
        int depth = 0;
        for (int at = groups[2 * star]; ; at++) {
            groups[2 * star + 1] = at;
            if (depth == 0 && !next.isEmpty()) {
                int end = next.matchAt(scan, at);
                if (end >= 0 && (!last || rules.mayEnd(text, end))) {
                    return end;
                }
            }
            scan.reachedEnd |= at == scan.to;
            if (at == scan.to || stopsStar(text.charAt(at)) || (hasOpening && openingAt(scan, at) >= 0)) {
                return next.isEmpty() ? endOfOpenStar(scan, groups, star) : -1;
            }
            if (!pair.isEmpty() && text.charAt(at) == pair.charAt(0)) {
                depth++;
            } else if (depth > 0 && text.charAt(at) == pair.charAt(1)) {
                depth--;
            }
        }
    }

    /** Ends a star that ends the pattern: as far on as the rules allow, and short of a closing paragraph mark. */
    private int endOfOpenStar(SearchRun scan, int[] groups, int star) {
        for (int at = groups[2 * star + 1]; at >= groups[2 * star]; at--) {
            boolean afterMark = at > groups[2 * star] && scan.text.charAt(at - 1) == Chars.PARAGRAPH;
            if (!afterMark && rules.mayEnd(scan.text, at)) {
                groups[2 * star + 1] = at;
                return at;
            }
        }
        return -1;
    }

    private boolean stopsStar(char c) {
        return c == Chars.CELL_END || (c == Chars.PARAGRAPH && !rules.acrossParagraphs);
    }
}
