package io.github.docrange.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one part that a bulk edit has finished with, while another thread turns them into bytes. They are written
 * in the order that they came, and before the part's writer does anything else, so the bytes do not depend on who writes them.
 */
final class BackgroundWriter implements Runnable {
    /** About how many bytes a batch comes to. Two batches at most are held as trees. */
    private static final int BATCH = 128 << 10;

    /** So that a batch stays small when an edit suddenly makes far more of its elements than it did of those before. */
    private static final int MOST_IN_A_BATCH = 64;

    /** An element that counts as folded already, and a stand-in that has its content. */
    private static final class Job {
        final Node element;
        final SourceBytes promise;

        @Nullable
        Node content;

        @Nullable
        SourceBytes bytes;

        Job(Node element, Node content, SourceBytes promise) {
            this.element = element;
            this.content = content;
            this.promise = promise;
        }
    }

    private final Consumer<Runnable> helper;
    private final Watcher guard = (target, added, removed) -> settle();
    private List<Job> filling = new ArrayList<>();
    private long filled;
    private int lastSize;

    // The helper shares these, under this object's lock.
    private @Nullable TreeWriter writer;
    private List<Job> handed = List.of();
    private int written;
    private boolean called;

    /** {@code firstSize} is the number of bytes that the edit has made of its first element. */
    BackgroundWriter(TreeWriter writer, Consumer<Runnable> helper, int firstSize) {
        this.writer = writer;
        this.helper = helper;
        lastSize = firstSize;
    }

    /** Folds an element to bytes that are still to be written. {@code oldSize} is how many it had. */
    void add(Node element, int oldSize) {
        Node content = element.handOver();
        // Whoever still holds a node of the content must not change it under the writer.
        content.watch(guard);
        Job job = new Job(element, content, SourceBytes.promisedBy(this));
        filling.add(job);
        element.foldTo(job.promise);
        filled += Math.max(oldSize, lastSize);
        if ((filled >= BATCH || filling.size() == MOST_IN_A_BATCH) && handOn(true)) {
            helper.accept(this);
        }
    }

    /** Gives every element its bytes. Afterwards no other thread uses the writer. */
    void settle() {
        handOn(false);
        handOn(false);
    }

    /**
     * Lets go of the part and of all that is not settled, and takes no memory to do so. A rollback may need that memory, and
     * a helper that is still queued must not hold it.
     */
    synchronized void close() {
        writer = null;
        handed = List.of();
        filling = List.of();
    }

    /** Finishes the batch that was handed on last, hands on the next, and tells whether to call a helper for it. */
    private synchronized boolean handOn(boolean wantsHelper) {
        write();
        for (Job job : handed) {
            SourceBytes bytes = Objects.requireNonNull(job.bytes);
            lastSize = bytes.bytes.length;
            // An element whose edit was taken back has other bytes by now.
            if (job.element.source == job.promise) {
                job.element.foldTo(bytes);
            }
        }
        List<Job> next = new ArrayList<>();
        handed = filling;
        written = 0;
        filling = next;
        filled = 0;
        boolean call = wantsHelper && !called;
        called |= call;
        return call;
    }

    @Override
    public synchronized void run() {
        called = false;
        try {
            write();
        } catch (RuntimeException | VirtualMachineError ignored) {
            // The editing thread goes on from the element that failed, with its own stack, and throws if it fails too.
        }
    }

    private void write() {
        for (; written < handed.size(); written++) {
            Job job = handed.get(written);
            job.bytes = Objects.requireNonNull(writer).consume(Objects.requireNonNull(job.content));
            job.content = null;
        }
    }
}
