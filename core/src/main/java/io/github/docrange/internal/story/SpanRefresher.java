package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Keeps spans that nobody reads from holding on to the history of edits.
 *
 * <p>A position refers to the version of its paragraph in which it was last read, and that version leads to every later one.
 * So, as edits are made, this class brings the spans that are still in use up to date in turn, which lets the old versions be
 * collected. Each edit pays for moving one span, however far behind that is, so no more edits are kept than there are spans,
 * and a few hundred. {@link Shortcut}s keep a long way cheap.
 *
 * <p>A weak reference for each span would slow a search with many matches. So a few spans share an array: each of them refers
 * to it strongly, and only the array is referred to weakly.
 */
final class SpanRefresher {
    private static final int GROUP = 16;

    /** The work that one edit pays for, counted in spans that are looked at and found up to date. */
    private static final int WORK_PER_EDIT = 4 * GROUP;

    /** Work is saved up for this many edits, so a short job does none. */
    private static final int EDITS_PER_TURN = 256;

    private final Deque<WeakReference<@Nullable Span[]>> groups = new ArrayDeque<>();
    private @Nullable Span[] newest = {};
    private int used;
    private int purgeAt = 1024;
    private long credit;

    /** Registers a new span, and gives the array that the span must keep. */
    @Nullable
    Span[] register(Span span) {
        if (used == newest.length) {
            if (groups.size() >= purgeAt) {
                groups.removeIf(group -> group.refersTo(null));
                purgeAt = Math.max(1024, 2 * groups.size());
            }
            newest = new Span[GROUP];
            used = 0;
            groups.add(new WeakReference<>(newest));
        }
        newest[used++] = span;
        return newest;
    }

    /** Notes that an edit has ended some versions. */
    void noteEdit() {
        credit += WORK_PER_EDIT;
    }

    /** Does the work that has been saved up, if it is enough for a turn. No change that could be rolled back may be under way. */
    void refresh(Journal journal) {
        if (credit < EDITS_PER_TURN * WORK_PER_EDIT) {
            return;
        }
        for (int left = groups.size(); left > 0 && credit > 0; left--) {
            WeakReference<@Nullable Span[]> reference = groups.remove();
            @Nullable Span[] group = reference.get();
            if (group != null) {
                for (Span span : group) {
                    credit -= span == null ? 0 : span.catchUp(journal) == 0 ? 1 : WORK_PER_EDIT;
                }
                groups.add(reference);
            }
        }
        // A group that cost more than there was leaves a debt, which later edits pay off.
        credit = Math.min(credit, 0);
    }
}
