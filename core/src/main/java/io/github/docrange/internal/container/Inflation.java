package io.github.docrange.internal.container;

import io.github.docrange.io.ProgressListener.Stage;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates one part in steps. The thread that reads the part runs the steps itself, unless a background thread has
 * already run them. So reading never waits for a task that is still queued in a busy executor.
 */
final class Inflation implements Runnable {
    /** How many bytes are inflated between two checks of the interrupt flag. */
    static final int STEP = 256 << 10;

    private final Thread reader = Thread.currentThread();
    private final Zipped part;
    private final Work work;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private byte[] target;
    private volatile int done;
    private volatile boolean complete;
    private boolean busy;
    private boolean closed;
    private @Nullable RuntimeException failure;

    /**
     * If the target is shorter than the part, each step overwrites it. That verifies the size and the checksum without
     * keeping the content.
     */
    Inflation(Zipped part, ByteBuffer deflated, byte[] target, Work work) {
        this.part = part;
        this.target = target;
        this.work = work;
        inflater.setInput(deflated);
    }

    /**
     * Returns once this many bytes are inflated. If that is the whole part, its size and checksum have been verified.
     */
    void await(long count) {
        while (!has(count)) {
            if (done > 0) {
                work.checkInterrupt(Stage.READING);
            }
            if (claim(count)) {
                step();
            }
        }
    }

    boolean isComplete() {
        return complete;
    }

    /** Inflates the rest of the part on a background thread. On the reading thread it does nothing. */
    @Override
    public void run() {
        while (!reader.equals(Thread.currentThread()) && claimIfIdle()) {
            step();
        }
    }

    /** Waits for a step that is under way, and lets no other start. */
    synchronized void close() {
        closed = true;
        waitWhileBusy(Long.MAX_VALUE);
        inflater.end();
        // A background task that is still queued refers to this object, and must not keep the array alive.
        target = new byte[0];
    }

    private boolean has(long count) {
        return complete || (count <= done && count < part.size());
    }

    private synchronized boolean claim(long count) {
        waitWhileBusy(count);
        if (failure != null) {
            throw failure;
        }
        if (has(count)) {
            return false;
        }
        busy = true;
        return true;
    }

    /** Waits for the step that is under way, and claims the next one for a background thread if one is left. */
    private synchronized boolean claimIfIdle() {
        waitWhileBusy(Long.MAX_VALUE);
        if (closed || complete || failure != null) {
            return false;
        }
        busy = true;
        return true;
    }

    private synchronized void waitWhileBusy(long count) {
        boolean interrupted = false;
        while (busy && !has(count)) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void step() {
        int count = 0;
        boolean last = false;
        RuntimeException thrown = null;
        try {
            count = inflate();
            last = done + count == part.size();
        } catch (DataFormatException e) {
            thrown = part.damaged("it cannot be decompressed", e);
        } catch (RuntimeException e) {
            thrown = e;
        } finally {
            release(count, last, thrown);
        }
    }

    private int inflate() throws DataFormatException {
        int at = target.length < part.size() ? 0 : done;
        int count = inflater.inflate(target, at, (int) Math.min(STEP, part.size() - done));
        crc.update(target, at, count);
        boolean last = done + count == part.size();
        if (last ? inflater.inflate(new byte[1]) > 0 : count == 0) {
            throw part.wrongSize();
        }
        if (last) {
            part.check(crc);
        }
        return count;
    }

    private synchronized void release(int count, boolean last, @Nullable RuntimeException thrown) {
        done = done + count;
        complete = last;
        failure = thrown;
        busy = false;
        notifyAll();
    }
}
