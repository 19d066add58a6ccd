package io.github.docrange.internal.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Remembers how to undo each change made while a scope is open. Scopes nest. */
public final class Journal {
    private final List<Runnable> undos = new ArrayList<>();

    /** For each open scope, the number of {@link #changes} when it was opened. */
    private final Deque<Long> changesAtOpening = new ArrayDeque<>();

    private int depth;
    private long changes;
    private boolean undoing;
    private long version;

    /** Opens a scope, and gives the mark that {@link #undoTo} goes back to. */
    public int open() {
        depth++;
        changesAtOpening.push(changes);
        return undos.size();
    }

    /** Closes the innermost scope. Closing the outermost makes its changes final. */
    public void close() {
        changesAtOpening.pop();
        if (--depth == 0) {
            undos.clear();
        }
    }

    /** Gives the number of open scopes. */
    public int depth() {
        return depth;
    }

    /** Tells whether changes are being recorded. */
    public boolean recording() {
        return depth > 0 && !undoing;
    }

    /** Records how to undo a change, if a scope is open. */
    public void record(Runnable undo) {
        if (recording()) {
            undos.add(undo);
        }
    }

    /** Undoes, latest first, all that was recorded since a mark, and then runs {@code after} unrecorded. */
    public void undoTo(int mark, Runnable after) {
        undoing = true;
        try {
            while (undos.size() > mark) {
                undos.remove(undos.size() - 1).run();
            }
            after.run();
        } finally {
            undoing = false;
            changes = changesAtOpening.element();
            version++;
        }
    }

    /** Gives a number that grows with every change, undoing included. It is the key for caches. */
    public long version() {
        return version;
    }

    /** Notes that something changed. */
    public void advance() {
        version++;
        changes++;
    }

    /** Counts the changes that have not been undone. */
    public long changes() {
        return changes;
    }
}
