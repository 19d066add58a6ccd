package io.github.docrange.internal.find;

import java.util.Arrays;
import java.util.Objects;

/** One match, as offsets into the text that was searched. Group 0 is the whole match. */
public final class Hit {
    static final int[] NO_GROUPS = {};

    private final int start;
    private final int end;
    private final int[] groups;
    private final int term;

    Hit(int start, int end) {
        this(start, end, NO_GROUPS, 0);
    }

    /** Takes over {@code groups}, which holds the start and end of each group from 1 on. */
    Hit(int start, int end, int[] groups, int term) {
        this.start = start;
        this.end = end;
        this.groups = groups;
        this.term = term;
    }

    /** Returns the offset of the first character. */
    public int start() {
        return start;
    }

    /** Returns the start of a group, or -1 if it took no part. */
    public int start(int group) {
        return Objects.checkIndex(group, groupCount() + 1) == 0 ? start : groups[2 * group - 2];
    }

    /** Returns the offset after the last character. */
    public int end() {
        return end;
    }

    /** Returns the end of a group, or -1 if it took no part. */
    public int end(int group) {
        return Objects.checkIndex(group, groupCount() + 1) == 0 ? end : groups[2 * group - 1];
    }

    /** Returns the number of groups, not counting group 0. An unclosed opening has none. */
    public int groupCount() {
        return groups.length / 2;
    }

    /** Returns a copy that ends later. Groups that ended with the match are extended too. */
    Hit endingAt(int later) {
        int[] moved = groups.clone();
        Arrays.setAll(moved, i -> groups[i] == end ? later : groups[i]);
        return new Hit(start, later, moved, term);
    }

    int term() {
        return term;
    }

    @Override
    public String toString() {
        return "[" + start + ", " + end + ")";
    }
}
