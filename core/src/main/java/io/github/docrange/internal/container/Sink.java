package io.github.docrange.internal.container;

import io.github.docrange.io.ProgressListener.Stage;
import java.io.IOException;
import java.io.OutputStream;

/** Buffers what is saved, reports progress and stops on an interrupt. Closing it does nothing. */
final class Sink extends OutputStream {
    private static final int BUFFER = 64 << 10;

    private final byte[] buffer;
    private final OutputStream out;
    private final long total;
    private final Work work;
    private int filled;
    private long written;

    /** Takes the number of bytes to come, which may be an estimate. */
    Sink(OutputStream out, long total, Work work) {
        this.out = out;
        this.total = Math.max(1, total);
        this.work = work;
        this.buffer = new byte[(int) Math.min(BUFFER, this.total + 1)];
        work.progress(Stage.WRITING, 0, this.total);
    }

    long position() {
        return written + filled;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            int count = Math.min(length - done, buffer.length - filled);
            System.arraycopy(bytes, offset + done, buffer, filled, count);
            filled += count;
            done += count;
            if (filled == buffer.length) {
                drain();
                work.progress(Stage.WRITING, Math.min(written, total - 1), total);
            }
        }
    }

    /** Writes what is left, and flushes the stream. */
    void finish() throws IOException {
        drain();
        out.flush();
        work.progress(Stage.WRITING, total, total);
    }

    private void drain() throws IOException {
        out.write(buffer, 0, filled);
        written += filled;
        filled = 0;
    }
}
