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
final class Backlog implements Runnable {
    /** How many bytes the elements of a batch had before their edit. Two batches at most are held as trees. */
    private static final int BATCH = 48 << 10;

    /** An element that counts as folded already, and a stand-in that has its content. */
    private static final class Job {
        final Node element;
        final Source promise;

        @Nullable
        Node content;

        @Nullable
        Source written;

        Job(Node element, Node content, Source promise) {
            this.element = element;
            this.content = content;
            this.promise = promise;
        }
    }

    private final Consumer<Runnable> helper;
    private final Watcher guard = (target, added, removed) -> settle();
    private List<Job> filling = new ArrayList<>();
    private int filled;

    // The helper shares these, under this object's lock.
    private @Nullable TreeWriter writer;
    private List<Job> handed = List.of();
    private boolean unwritten;
    private boolean called;
    private @Nullable Throwable failure;

    Backlog(TreeWriter writer, Consumer<Runnable> helper) {
        this.writer = writer;
        this.helper = helper;
    }

    /** Folds an element to bytes that are still to be written. {@code size} is about how many they will be. */
    void add(Node element, int size) {
        Node content = element.handOver();
        // Whoever still holds a node of the content must not change it under the writer.
        content.watch(guard);
        Job job = new Job(element, content, Source.promisedBy(this));
        element.foldTo(job.promise);
        filling.add(job);
        filled += size;
        if (filled >= BATCH && handOn(true)) {
            helper.accept(this);
        }
    }

    /** Gives every element its bytes. Afterwards no other thread uses the writer. */
    void settle() {
        handOn(false);
        handOn(false);
    }

    /** Settles, and lets go of the part, which a helper that is still queued must not keep in memory. */
    synchronized void close() {
        try {
            settle();
        } finally {
            writer = null;
        }
    }

    /** Finishes the batch that was handed on last, hands on the next, and tells whether to call a helper for it. */
    private synchronized boolean handOn(boolean wantsHelper) {
        write();
        List<Job> done = handed;
        Throwable thrown = failure;
        handed = thrown == null ? filling : List.of();
        unwritten = true;
        failure = null;
        filling = new ArrayList<>();
        filled = 0;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        for (Job job : done) {
            // An element whose edit was taken back has other bytes by now.
            if (job.element.source == job.promise) {
                job.element.foldTo(Objects.requireNonNull(job.written));
            }
        }
        boolean call = wantsHelper && !called;
        called |= call;
        return call;
    }

    @Override
    public synchronized void run() {
        called = false;
        write();
    }

    private void write() {
        try {
            for (int i = 0; unwritten && i < handed.size(); i++) {
                Job job = handed.get(i);
                job.written = Objects.requireNonNull(writer).consume(Objects.requireNonNull(job.content));
                job.content = null;
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        unwritten = false;
    }
}
