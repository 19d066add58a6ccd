package io.github.docrange.internal.story;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph between two changes to its text. A change ends the epoch and leaves directions in it, which an anchor
 * follows when it is next read. So an edit costs nothing for the ranges that exist, and unused ones are collected.
 */
final class ParaVersion {
    /** Directions: map a position through the splices, and look it up among the epochs, which have these starts. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and one step can serve a million paragraphs.
    record Step(Splices splices, List<ParaVersion> versions, int[] starts) {
        int landing(int position, boolean isStart) {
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

    /** Null while the epoch lasts. */
    @Nullable
    Step step;

    /** Where the paragraph started, in the positions that the step maps from. */
    int start;

    ParaVersion(Para para) {
        this.para = para;
    }

    /** Ends this epoch; the paragraph's next anchor starts a new one. */
    void end(Step directions, int from) {
        step = directions;
        start = from;
        if (para.version == this) {
            para.version = null;
        }
    }

    /** Makes this the paragraph's epoch again, when the change that ended it is undone. */
    void revive() {
        step = null;
        para.version = this;
        if (para.story != null) {
            para.story.dropTable();
        }
    }
}
