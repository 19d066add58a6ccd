package io.github.docrange.internal.xml;

/** What the reading of a part needs from outside. Only the thread that started the reading calls it. */
public interface ReadContext {
    /** The context for bytes that are fully available. It uses one thread and reports no progress. */
    ReadContext PLAIN = new ReadContext() {};

    /** Blocks until the bytes before an index have been inflated. */
    default void await(int end) {}

    /** Receives the number of bytes read so far. It may throw to cancel the reading. */
    default void progress(int done) {}

    /** Tells whether all bytes are there, and another thread may be asked to read some of them. */
    default boolean mayShare() {
        return false;
    }

    /** Offers work to another thread. The work may run late or never, so the caller must not wait for it to start. */
    default void callHelper(Runnable work) {}
}
