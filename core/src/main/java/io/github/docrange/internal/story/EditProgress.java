package io.github.docrange.internal.story;

import io.github.docrange.internal.container.Work;
import io.github.docrange.io.ProgressListener.Stage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Reports the progress of a long loop of an edit, and ends it on an interrupt. A short loop does neither. Use it only inside
 * {@link Document#atomically}, which takes back what the loop has done.
 */
public final class EditProgress {
    /** The total of a loop whose length is not known. */
    public static final int UNKNOWN = -1;

    private static final int STEP = 256;

    private final Document document;
    private final int total;
    private int next;

    public EditProgress(Document document, int total) {
        this.document = document;
        this.total = total;
        next = total < STEP ? STEP : 0;
    }

    /** Wraps the items so that a loop over them reports its progress and can be interrupted. */
    public static <T> Iterable<T> of(Document document, Collection<T> items) {
        return items.size() < STEP ? items : () -> new EditProgress(document, items.size()).through(items.iterator());
    }

    /** As {@link #of}, from the last item to the first. */
    public static <T> Iterable<T> backwards(Document document, Collection<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return of(document, reversed);
    }

    /** Notes how many items are finished, and reports that if a report is due. The number must never fall. */
    public void reached(int done) {
        if (done >= next) {
            next = done == total ? Integer.MAX_VALUE : total == UNKNOWN ? done + STEP : Math.min(total, done + STEP);
            Work.of(document.options()).progress(Stage.EDITING, done, total);
        }
    }

    private <T> Iterator<T> through(Iterator<T> items) {
        return new Iterator<>() {
            private int done;

            @Override
            public boolean hasNext() {
                reached(done);
                return items.hasNext();
            }

            @Override
            public T next() {
                done++;
                return items.next();
            }
        };
    }
}
