package io.github.docrange.internal.find;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One run of an engine: the stretch to search, in the view's offsets, and the hits, in the story's. */
final class SearchRun {
    final NormalizedText view;
    final String text;
    final int from;
    final int to;
    final List<Hit> hits = new ArrayList<>();
    final List<Hit> unclosed = new ArrayList<>();
    private final int sourceTo;
    private final boolean firstOnly;
    private final @Nullable IntPredicate endnoteAt;

    /** Set by the engine when the hits so far might be different if {@link #to} were further on. */
    boolean reachedEnd;

    /** Tells whether the paragraph mark at an offset of the story ends a section. Bare text has no sections. */
    IntPredicate sectionBreakAt = at -> false;

    SearchRun(NormalizedText view, int sourceFrom, int sourceTo, boolean firstOnly, @Nullable IntPredicate endnoteAt) {
        this.view = view;
        this.text = view.text;
        this.from = view.toView(sourceFrom, true);
        this.to = view.toView(sourceTo, false);
        this.sourceTo = sourceTo;
        this.firstOnly = firstOnly;
        this.endnoteAt = endnoteAt;
    }

    /** Takes a hit, and tells whether more are wanted. A search for the next hit must move, so none is empty at the start. */
    boolean add(Hit hit) {
        if ((firstOnly && hit.end() == from) || view.cutsChange(hit.start()) || view.cutsChange(hit.end())) {
            return true;
        }
        reachedEnd |= hit.end() == to;
        hits.add(view.toSource(hit, sourceTo));
        return !firstOnly;
    }

    boolean isEndnoteMark(int at) {
        if (endnoteAt == null) {
            throw new IllegalStateException("^f and ^e need to know which marks are endnotes; ^2 finds both kinds");
        }
        return endnoteAt.test(view.startInSource(at));
    }

    boolean isSectionBreak(int at) {
        return sectionBreakAt.test(view.startInSource(at));
    }

    void addUnclosed(int start, int end) {
        unclosed.add(view.toSource(new Hit(start, end), sourceTo));
    }
}
