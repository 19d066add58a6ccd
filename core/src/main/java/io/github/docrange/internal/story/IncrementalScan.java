package io.github.docrange.internal.story;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers certain paragraphs of a story, from its start to as far as it has been asked about. An edit makes it forget
 * only those from the edit on, so a loop that edits and asks reads each paragraph about once.
 *
 * @param <T> what is remembered of each
 */
public final class IncrementalScan<T> {
    /** Gives what to remember of a paragraph, or null to pass over it. */
    public interface Judge<T> {
        @Nullable
        T judge(Para para, @Nullable T previous);
    }

    private record Stone<T>(int start, T value) {}

    private final TextStory story;
    private final Judge<T> judge;
    private final List<Stone<T>> stones = new ArrayList<>();

    /** Every paragraph that starts before this position has been judged. */
    private int known;

    public IncrementalScan(TextStory story, Judge<T> judge) {
        this.story = story;
        this.judge = judge;
        story.listen(this::forgetFrom);
    }

    public void forgetFrom(int position) {
        known = Math.min(known, position);
        while (!stones.isEmpty() && stones.get(stones.size() - 1).start >= position) {
            stones.remove(stones.size() - 1);
        }
    }

    /** Counts those that start before a position. */
    public int countBefore(int position) {
        readTo(position);
        int low = 0;
        int high = stones.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stones.get(middle).start < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Gives the one at an index, among those that have been counted. */
    @Nullable
    public T get(int index) {
        return index >= 0 && index < stones.size() ? stones.get(index).value : null;
    }

    /** Gives the one at an index, reading on as far as it takes. */
    @Nullable
    public T reach(int index) {
        while (stones.size() <= index && known < story.length()) {
            readTo(known + 1);
        }
        return get(index);
    }

    private void readTo(int position) {
        int length = story.length();
        Para para = known < Math.min(position, length) ? story.paraAt(known) : null;
        for (int start = para == null ? 0 : para.start(); para != null && start < position; para = para.next()) {
            T value = start >= known && para.length() > 0 ? judge.judge(para, get(stones.size() - 1)) : null;
            if (value != null) {
                stones.add(new Stone<>(start, value));
            }
            start += para.length();
            known = Math.max(known, start);
        }
    }
}
