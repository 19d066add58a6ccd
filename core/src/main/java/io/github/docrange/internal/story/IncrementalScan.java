package io.github.docrange.internal.story;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers something about certain paragraphs of a story, from its start to as far as it has been asked about. An edit
 * makes it forget only what lies from the edit on, so a loop that edits and asks reads each paragraph about once.
 *
 * @param <T> what is remembered of each
 */
public final class IncrementalScan<T> {
    /** Reads one paragraph that shows some text. */
    @FunctionalInterface
    public interface Reader<T> {
        /** Gives what to remember of it, or null for nothing. {@code previous} is what was last remembered before it. */
        @Nullable
        T read(Para para, @Nullable T previous);
    }

    private record Remembered<T>(int start, T value) {}

    private final TextStory story;
    private final Reader<T> reader;
    private final Cache<List<Remembered<T>>> entries;

    /** Every paragraph that starts before this position has been read. */
    private int known;

    /** Starts a scan that begins again whenever what it depends on, besides the paragraphs, has changed. */
    public IncrementalScan(TextStory story, Dependency dependency, Reader<T> reader) {
        this.story = story;
        this.reader = reader;
        entries = new Cache<>(dependency);
        story.listen(this::forgetFrom);
    }

    /** Counts the entries whose paragraphs start before a position. */
    public int countBefore(int position) {
        List<Remembered<T>> all = readTo(position);
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).start < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Gives the entry at an index if it has been read and is still right, and else null. */
    public @Nullable T get(int index) {
        List<Remembered<T>> all = current();
        return index >= 0 && index < all.size() ? all.get(index).value : null;
    }

    /** Reads one more paragraph, and tells whether there was one. */
    public boolean readOn() {
        current();
        boolean more = known < story.length();
        readTo(known + 1);
        return more;
    }

    private List<Remembered<T>> current() {
        story.update();
        return entries.get(() -> {
            known = 0;
            return new ArrayList<>();
        });
    }

    /** Forgets the paragraphs from a position on, for a change that the story does not hear of, such as one in a text box. */
    public void forgetFrom(int position) {
        known = Math.min(known, position);
        List<Remembered<T>> all = entries.latest();
        while (all != null && !all.isEmpty() && all.get(all.size() - 1).start >= position) {
            all.remove(all.size() - 1);
        }
    }

    private List<Remembered<T>> readTo(int position) {
        List<Remembered<T>> all = current();
        Para para = known < Math.min(position, story.length()) ? story.paraAt(known) : null;
        for (int start = para == null ? 0 : para.start(); para != null && start < position; para = para.next()) {
            T value = start >= known && para.length() > 0
                    ? reader.read(para, all.isEmpty() ? null : all.get(all.size() - 1).value)
                    : null;
            if (value != null) {
                all.add(new Remembered<>(start, value));
            }
            start += para.length();
            known = Math.max(known, start);
        }
        return all;
    }
}
