package io.github.docrange.internal.xml;

import java.io.InputStream;

/**
 * An input stream over a range of a byte array. The range can be replaced while reading, so that one parser can read
 * many fragments, or skip bytes that another thread has parsed.
 */
final class ByteRangeStream extends InputStream {
    /**
     * Limits how far the stream may read. It is asked before every read, and may block until the bytes are available.
     */
    @FunctionalInterface
    interface Gate {
        Gate OPEN = (from, to) -> to;

        /**
         * Gives the index, from {@code from} to {@code to}, up to which bytes may be read now. Returning {@code from}
         * ends the stream.
         */
        int pass(int from, int to);
    }

    private final Gate gate;
    private byte[] bytes = {};
    private int at;
    private int end;
    private long given;

    ByteRangeStream(Gate gate) {
        this.gate = gate;
    }

    /** Replaces the range to read. The parser must have consumed all that it has read so far. */
    void load(byte[] next, int from, int to) {
        bytes = next;
        at = from;
        end = to;
    }

    /** Turns the parser's offset of something read since the last {@link #load} into an index. */
    int index(long offset) {
        return (int) (at + offset - given);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count = at == end ? 0 : gate.pass(at, at + Math.min(length, end - at)) - at;
        System.arraycopy(bytes, at, into, offset, count);
        at += count;
        given += count;
        return count == 0 && length > 0 ? -1 : count;
    }
}
