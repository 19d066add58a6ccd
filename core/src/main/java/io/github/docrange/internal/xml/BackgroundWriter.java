package io.github.docrange.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the elements that a bulk edit has finished into bytes on a second thread, while the edit goes on. Elements are
 * written in the order in which they were added, and before the part's writer does anything else, so the bytes are the
 * same whichever thread writes them.
 */
final class BackgroundWriter implements Runnable {
    /** About how many bytes a batch comes to. Two batches at most are held as trees. */
    private static final int BATCH = 128 << 10;

    /**
     * The size of a batch is estimated from earlier elements. This limit keeps it small if the edit suddenly produces
     * much larger ones.
     */
    private static final int MOST_IN_A_BATCH = 64;

    /**
     * An element that waits to be written. It is already folded to a placeholder, and a detached node holds its
     * content.
     */
    private static final class Job {
        final Node element;
        final SourceBytes placeholder;

        @Nullable
        Node content;

        @Nullable
        SourceBytes bytes;

        Job(Node element, Node content, SourceBytes placeholder) {
            this.element = element;
            this.content = content;
            this.placeholder = placeholder;
        }
    }

    private final Consumer<Runnable> helper;
    private final Watcher guard = (target, added, removed) -> settle();
    private List<Job> filling = new ArrayList<>();
    private long filled;
    private int lastSize;

    // The second thread also uses the following fields, so they are guarded by this object's lock.
    private @Nullable TreeWriter writer;
    private List<Job> handed = List.of();
    private int written;
    private boolean helperRequested;

    /**
     * Makes a writer. {@code firstSize} is the size in bytes of the first edited element, from which the first batch is
     * estimated.
     */
    BackgroundWriter(TreeWriter writer, Consumer<Runnable> helper, int firstSize) {
        this.writer = writer;
        this.helper = helper;
        lastSize = firstSize;
    }

    /**
     * Queues an element for writing, and folds it to a placeholder meanwhile. {@code oldSize} is its size in bytes
     * before the edit.
     */
    void add(Node element, int oldSize) {
        Node content = element.handOver();
        // A caller may still hold a node of the content. If it changes that node, the writing is finished first.
        content.watch(guard);
        Job job = new Job(element, content, SourceBytes.pendingIn(this));
        filling.add(job);
        element.foldTo(job.placeholder);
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
     * Drops the writer and all unwritten elements, without allocating. After an OutOfMemoryError the rollback needs
     * that memory, so a task that is still queued on the executor must not keep it reachable.
     */
    synchronized void close() {
        writer = null;
        handed = List.of();
        filling = List.of();
    }

    /**
     * Finishes writing the previous batch, and makes the one being filled available to the second thread. Returns true
     * if the caller must now submit this task to the executor.
     */
    private synchronized boolean handOn(boolean wantsHelper) {
        write();
        for (Job job : handed) {
            SourceBytes bytes = Objects.requireNonNull(job.bytes);
            lastSize = bytes.bytes.length;
            // If the edit was rolled back, the element has its old bytes again and must keep them.
            if (job.element.source == job.placeholder) {
                job.element.foldTo(bytes);
            }
        }
        List<Job> next = new ArrayList<>();
        handed = filling;
        written = 0;
        filling = next;
        filled = 0;
        boolean call = wantsHelper && !helperRequested;
        helperRequested |= call;
        return call;
    }

    @Override
    public synchronized void run() {
        helperRequested = false;
        try {
            write();
        } catch (RuntimeException | VirtualMachineError ignored) {
            // The editing thread retries the element that failed, and reports the error if it fails there too.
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
