package io.github.docrange.internal.xml;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the end of a part on another thread, from a place that is only a guess. It never reports an error: whatever it
 * cannot read is left to the part's own reader.
 */
final class SpeculativePartReader implements Runnable {
    private final Thread caller = Thread.currentThread();
    private final Folding folding;
    private final int maxDepth;
    private final int from;
    private final byte[] endTag;

    /** Null once a thread has taken the work, or none is wanted. A scout that stays queued then holds no memory. */
    private @Nullable SourceBytes waiting;

    private final List<SpeculativeSiblings> found = new ArrayList<>();
    private volatile boolean recalled;

    /** Makes a scout that starts after the first such end tag past an index. */
    SpeculativePartReader(SourceBytes source, int from, byte[] endTag, Folding folding, int maxDepth) {
        waiting = source;
        this.from = from;
        this.endTag = endTag;
        this.folding = folding;
        this.maxDepth = maxDepth;
    }

    /** Gives an index that lies before all that this scout finds. */
    int from() {
        return from;
    }

    @Override
    public void run() {
        // An executor may run this on the calling thread, which has its own half to read.
        if (!caller.equals(Thread.currentThread())) {
            explore();
        }
    }

    /** Stops the scout within a few kilobytes, and gives what it has read, in order. */
    List<SpeculativeSiblings> recall() {
        recalled = true;
        synchronized (this) {
            waiting = null;
            return found;
        }
    }

    /** Holds the lock throughout, which is how {@link #recall} waits for it. */
    private synchronized void explore() {
        SourceBytes source = waiting;
        waiting = null;
        if (source == null) {
            return;
        }
        try {
            int at = Tags.after(source.bytes, from, endTag);
            while (at < source.bytes.length && !recalled) {
                at = Tags.afterEndTag(source.bytes, read(source, at));
            }
        } catch (XMLStreamException | RuntimeException | VirtualMachineError ignored) {
            // The guess was wrong, the scout was recalled, or the part's own reader must try for itself.
        }
    }

    /** Reads elements for as long as only white space lies between them, and gives the end of the last. */
    private int read(SourceBytes source, int start) throws XMLStreamException {
        if (!Tags.startsElement(source.bytes, start)) {
            return start;
        }
        TreeReader reader = TreeReader.inside(source.scope, (at, to) -> recalled ? at : to, folding, maxDepth);
        Node holder = new Node("", 0);
        holder.source = source;
        reader.load(source.bytes, start, source.bytes.length);
        try {
            do {
                Node block = reader.block(source);
                holder.link(block);
                holder.end = block.end;
            } while (Tags.startsElement(source.bytes, holder.end));
        } finally {
            if (holder.first != null) {
                found.add(new SpeculativeSiblings(start, holder, reader.deepest() - 1));
            }
        }
        return holder.end;
    }
}
