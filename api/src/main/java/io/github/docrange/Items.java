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
    private final Cache<ListedItems<T>> items;

    Items(Doc doc) {
        this(doc, Dependency.onDocument(doc.document));
    }

    /** Makes a collection that lists its items again only after a change to what they depend on. */
    Items(Doc doc, Dependency dependency) {
        this.doc = doc;
        items = new Cache<>(dependency);
    }

    /** Finds the items as they are now. */
    abstract List<T> load();

    /** Gives how many there are. */
    public final int count() {
        return byIndex().size();
    }

    /** Tells whether there are none. */
    public final boolean isEmpty() {
        return byIndex().isEmpty();
    }

    /**
     * Gives the one at a zero-based index.
     *
     * @throws DocException if there is none
     */
    public final T get(int index) {
        List<T> all = byIndex();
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

    /** Gives the items for counting and for picking one. The list must not be kept across an edit. */
    List<T> byIndex() {
        return listed();
    }

    /** Runs an edit that takes some items out of the document and leaves the others, so that they need not be listed again. */
    final void takeOut(List<T> going, Runnable edit) {
        ListedItems<T> known = items.ifCurrent();
        if (known == null || !known.canTakeOut(going)) {
            edit.run();
            return;
        }
        items.keepThrough(edit);
        going.forEach(known::takeOut);
    }

    /** Runs an edit that takes an item out of the document. Unless it goes alone, the others are listed again. */
    final void takeOut(T item, boolean goesAlone, Runnable edit) {
        if (goesAlone) {
            takeOut(List.of(item), edit);
        } else {
            edit.run();
        }
    }

    private List<T> list() {
        return listed().snapshot();
    }

    private ListedItems<T> listed() {
        return items.get(() -> new ListedItems<>(load()));
    }
}
