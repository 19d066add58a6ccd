package io.github.docrange;

import java.util.ArrayList;
import java.util.List;

/** A story as a plain string with the borders of its tables, and ranges as pairs of numbers. */
final class PlainModel {
    private final StringBuilder text;

    /** For each character, a letter naming its table, or a space. */
    private final StringBuilder tables;

    final List<int[]> ranges = new ArrayList<>();

    PlainModel(String text, String tables) {
        this.text = new StringBuilder(text);
        this.tables = new StringBuilder(tables);
    }

    String text() {
        return text.toString();
    }

    PlainModel copy() {
        PlainModel copy = new PlainModel(text.toString(), tables.toString());
        ranges.forEach(range -> copy.ranges.add(range.clone()));
        return copy;
    }

    /** Tells whether an edit is one whose result depends on more than the text: one at the mark before a table that stays. */
    boolean isUndecided(int from, int to) {
        for (int i = from; i < to && i + 1 < text.length(); i++) {
            if (tables.charAt(i) == ' ' && tables.charAt(i + 1) != ' ' && !goes(i + 1, from, to)) {
                return true;
            }
        }
        return false;
    }

    void replace(int start, int end, String with) {
        int from = Math.min(start, text.length() - 1);
        int to = start == text.length() ? from : end;
        boolean sameMark = with.endsWith("\r") && from < to && text.charAt(to - 1) == '\r';
        List<Integer> kept = new ArrayList<>();
        for (int i = from; i < to - (sameMark ? 1 : 0); i++) {
            if (i == text.length() - 1 || (text.charAt(i) == '\u0007' && !goes(i, from, to))) {
                kept.add(i);
            }
        }
        char table = goes(from, from, to) ? ' ' : tables.charAt(from);
        boolean leavesMark = sameMark && !kept.isEmpty();
        int limit = leavesMark ? to - 1 : to;
        for (int i = kept.size() - 1; i >= 0; i--) {
            splice(kept.get(i) + 1, limit, "", table);
            limit = kept.get(i);
        }
        splice(from, limit, leavesMark ? with.substring(0, with.length() - 1) : with, table);
    }

    private boolean goes(int at, int from, int to) {
        String table = String.valueOf(tables.charAt(at));
        return !table.equals(" ") && from <= tables.indexOf(table) && tables.lastIndexOf(table) < to;
    }

    private void splice(int from, int to, String with, char table) {
        text.replace(from, to, with);
        tables.replace(from, to, String.valueOf(table).repeat(with.length()));
        int growth = with.length() - (to - from);
        for (int[] range : ranges) {
            int start = range[0] >= to ? range[0] + growth : range[0] > from ? to + growth : range[0];
            range[1] = range[1] <= from ? range[1] : range[1] >= to ? range[1] + growth : from;
            range[0] = Math.min(start, range[1]);
        }
    }
}
