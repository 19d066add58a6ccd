package io.github.docrange.internal.story;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A long text that never changes. It is held in chunks, which a copy with a small replacement shares. */
final class ChunkedText implements CharSequence {
    static final ChunkedText EMPTY = new ChunkedText(new String[] {""}, new int[2]);

    private static final int CHUNK = 1024;

    /** Only the last chunk can be empty. */
    private final String[] chunks;

    /** The start of each chunk, and then the length of the text. */
    private final int[] starts;

    private @Nullable String whole;

    private ChunkedText(String[] chunks, int[] starts) {
        this.chunks = chunks;
        this.starts = starts;
    }

    /** Gives the text with a stretch replaced: this very object, if that changes nothing. */
    ChunkedText replace(int from, int to, String text) {
        if (text.length() == to - from && text.equals(subSequence(from, to))) {
            return this;
        }
        int first = chunkAt(from);
        int end = chunkAt(to) + 1;
        String middle = chunks[first].substring(0, from - starts[first])
                + text
                + chunks[end - 1].substring(to - starts[end - 1]);
        int count = Math.max(1, middle.length() / CHUNK);
        String[] newChunks = new String[first + count + chunks.length - end];
        int[] newStarts = Arrays.copyOf(starts, newChunks.length + 1);
        System.arraycopy(chunks, 0, newChunks, 0, first);
        for (int i = 0; i < count; i++) {
            newChunks[first + i] = middle.substring(i * CHUNK, i + 1 < count ? (i + 1) * CHUNK : middle.length());
            newStarts[first + i] = starts[first] + i * CHUNK;
        }
        System.arraycopy(chunks, end, newChunks, first + count, chunks.length - end);
        int growth = text.length() - (to - from);
        for (int i = end; i < starts.length; i++) {
            newStarts[first + count + i - end] = starts[i] + growth;
        }
        return new ChunkedText(newChunks, newStarts);
    }

    @Override
    public int length() {
        return starts[chunks.length];
    }

    @Override
    public char charAt(int index) {
        int chunk = chunkAt(index);
        return chunks[chunk].charAt(index - starts[chunk]);
    }

    @Override
    public String subSequence(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        StringBuilder text = new StringBuilder(to - from);
        for (int i = chunkAt(from); starts[i] < to; i++) {
            text.append(chunks[i].substring(Math.max(0, from - starts[i]), Math.min(to, starts[i + 1]) - starts[i]));
        }
        return text.toString();
    }

    @Override
    public String toString() {
        if (whole == null) {
            whole = String.join("", chunks);
        }
        return whole;
    }

    /** Gives the chunk that holds the character at an index, or the last for the end. */
    private int chunkAt(int index) {
        int found = Arrays.binarySearch(starts, 0, chunks.length, index);
        return found >= 0 ? found : -found - 2;
    }
}
