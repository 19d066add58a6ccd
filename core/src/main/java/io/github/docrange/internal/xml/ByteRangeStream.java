package io.github.docrange.internal.xml;

import java.io.InputStream;

/** A stream for the parser that is handed one span of bytes after another, and can pass over some. */
final class ByteRangeStream extends InputStream {
    /** Is asked before any bytes are read. */
    @FunctionalInterface
    interface Gate {
        Gate OPEN = (from, to) -> to;

        /** Gives the index up to which these bytes may be read now. Letting none through ends the stream. */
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

    /** Goes on with these bytes. The parser must have used up all that it was given. */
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
