package io.github.docrange.internal.story;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is read from a document, and is read again once what it depends on has changed. Nobody has to tell it of
 * a change or a rollback.
 *
 * @param <T> the value
 */
public final class Cache<T> {
    private final Dependency dependency;
    private @Nullable T value;
    private long version;
    private boolean kept;

    public Cache(Dependency dependency) {
        this.dependency = dependency;
    }

    /** Gives the value, calling the reader if there is none that is current. */
    public T get(Supplier<T> reader) {
        T current = ifCurrent();
        return current != null ? current : read(reader);
    }

    /** Gives the value if it is current and passes a test, such as being about the right paragraph. Else it is read. */
    public T get(Predicate<T> usable, Supplier<T> reader) {
        T current = ifCurrent();
        return current != null && usable.test(current) ? current : read(reader);
    }

    /** Calls the reader, and keeps what it gives. */
    public T read(Supplier<T> reader) {
        T fresh = reader.get();
        value = fresh;
        version = dependency.version();
        dependency.valueRead();
        return fresh;
    }

    /** Gives the value if it is current, and else null. */
    public @Nullable T ifCurrent() {
        return value != null && (kept || version == dependency.version()) ? value : null;
    }

    /** Gives the value that was last read, however old, for a caller that checks what it takes from it. */
    public @Nullable T latest() {
        return value;
    }

    /**
     * Runs an edit that does not make the value wrong, or that mends the value itself, so that it need not be read again.
     * This only saves time: without it the value is simply read again. If the edit throws, the value is dropped.
     */
    public void keepThrough(Runnable edit) {
        value = ifCurrent();
        boolean outer = kept;
        boolean done = false;
        kept = true;
        try {
            edit.run();
            version = dependency.version();
            done = true;
        } finally {
            kept = outer;
            value = done ? value : null;
        }
    }
}
