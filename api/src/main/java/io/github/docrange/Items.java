package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A live collection of things in a document, in document order. An iteration sees those that were there when it began, so
 * editing meanwhile is safe.
 *
 * @param <T> what it holds
 */
public abstract class Items<T> implements Iterable<T> {
    final Doc doc;
    private final Cache<List<T>> items;

    Items(Doc doc) {
        this.doc = doc;
        items = new Cache<>(Dependency.onDocument(doc.document));
    }

    /** Finds the items as they are now. */
    abstract List<T> load();

    /** Gives how many there are. */
    public final int count() {
        return list().size();
    }

    /** Tells whether there are none. */
    public final boolean isEmpty() {
        return list().isEmpty();
    }

    /**
     * Gives the one at a zero-based index.
     *
     * @throws DocException if there is none
     */
    public final T get(int index) {
        List<T> all = list();
        if (index < 0 || index >= all.size()) {
            throw new DocException("There is no item " + index + " in "
                    + getClass().getSimpleName() + ": there are " + all.size() + ", counted from 0.");
        }
        return all.get(index);
    }

    /** Gives them as a stream. */
    public final Stream<T> stream() {
        return list().stream();
    }

    @Override
    public final Iterator<T> iterator() {
        return list().iterator();
    }

    final List<T> list() {
        return items.get(() -> List.copyOf(load()));
    }
}
