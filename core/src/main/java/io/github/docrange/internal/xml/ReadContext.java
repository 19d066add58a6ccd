package io.github.docrange.internal.xml;

/** What the reading of a part needs from outside. Only the thread that started the reading calls it. */
public interface ReadContext {
    /** For bytes that are all there, read on one thread and in silence. */
    ReadContext PLAIN = new ReadContext() {};

    /** Returns once the bytes before an index are there. */
    default void await(int end) {}

    /** Hears of the bytes read so far, and may throw to stop the reading. */
    default void progress(int done) {}

    /** Tells whether all bytes are there, and another thread may be asked to read some of them. */
    default boolean mayShare() {
        return false;
    }

    /** Offers work to another thread, which need not come. */
    default void callHelper(Runnable work) {}
}
