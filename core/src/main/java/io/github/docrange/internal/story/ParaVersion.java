package io.github.docrange.internal.story;

import java.util.List;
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

    ParaVersion(Para para) {
        this.para = para;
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
        para.version = this;
        if (para.story != null) {
            para.story.dropTable();
        }
    }
}
