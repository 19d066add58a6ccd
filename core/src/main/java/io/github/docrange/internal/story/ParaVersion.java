package io.github.docrange.internal.story;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of a paragraph between two changes to its text. A change ends the version and leaves a {@link Step} in it,
 * which a {@link LivePosition} follows when it is next read. So an edit need not visit the ranges that exist, and a
 * version that no position leads to is collected.
 */
final class ParaVersion {
    /**
     * Says where the positions of an ended version have gone. A position is mapped through the splices, and then belongs
     * to one of the new versions, whose paragraphs started at {@code starts} just after the change.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and one step can serve a million paragraphs.
    record Step(Splices splices, List<ParaVersion> versions, int[] starts) {
        /** Finds the version that holds a position. Between two paragraphs, a start takes the later and an end the earlier. */
        int indexAt(int position, boolean isStart) {
            int low = 0;
            int high = versions.size() - 1;
            while (low < high) {
                int middle = (low + high + 1) >>> 1;
                if (isStart ? starts[middle] <= position : starts[middle] < position) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            return low;
        }
    }

    final Para para;

    /** The way to the next versions. It is null while this is the present one. */
    @Nullable
    Step step;

    /** Where the paragraph started, in the positions that the step maps from. */
    int start;

    /** The length of the paragraph in this version. */
    final int length;

    /** The shortcuts for ends and for starts, once a position has come here on a long way. */
    private Shortcut @Nullable [] shortcuts;

    ParaVersion(Para para) {
        this.para = para;
        length = para.length;
    }

    /** Tells whether it has ended by a step that a position can take alone. Whether it follows a move depends on its span's other end. */
    boolean hasPlainStep() {
        return step != null && step.splices.moved() == null;
    }

    boolean hasShortcuts() {
        return shortcuts != null;
    }

    Shortcut shortcut(boolean isStart) {
        if (shortcuts == null) {
            shortcuts = new Shortcut[] {new Shortcut(this, false), new Shortcut(this, true)};
        }
        return shortcuts[isStart ? 1 : 0];
    }

    /** Says where the step of this ended version takes an offset, and how many of the following offsets go with it. */
    Shortcut.Piece stepFrom(int offset, boolean isStart) {
        Step toNext = Objects.requireNonNull(step);
        int[] starts = toNext.starts;
        int old = start + offset;
        int position = toNext.splices.map(old, isStart);
        int index = toNext.indexAt(position, isStart);
        int width = position < starts[index] ? 1 : toNext.splices.edgeAfter(old) - old;
        boolean shifts = width > 1 && toNext.splices.map(old + 1, isStart) != position;
        if (shifts && index + 1 < toNext.versions.size()) {
            width = Math.min(width, starts[index + 1] + (isStart ? 0 : 1) - position);
        }
        return new Shortcut.Piece(
                offset, offset + width, toNext.versions.get(index), Math.max(0, position - starts[index]), shifts);
    }

    /** Ends this version. The paragraph gets a new one when a position next needs it. */
    void end(Step toNext, int from) {
        step = toNext;
        start = from;
        if (para.version == this) {
            para.version = null;
        }
    }

    /** Makes this the paragraph's present version again, when the change that ended it is undone. */
    void makeCurrent() {
        step = null;
        shortcuts = null;
        para.version = this;
        if (para.story != null) {
            para.story.dropTable();
        }
    }
}
