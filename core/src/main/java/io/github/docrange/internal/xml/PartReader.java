package io.github.docrange.internal.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a whole part. For a large one, a {@link SpeculativePartReader} parses the second half on another thread. Its
 * elements are used only if this parser ends an element exactly where they start, and would have read them in the same
 * way. The tree is therefore the same with or without the second thread.
 */
final class PartReader implements ByteRangeStream.Gate, TreeReader.ElementListener {
    private static final int REPORT_EVERY = 1 << 20;

    /** For fewer bytes than these, waking a thread costs about what it saves. */
    private static final int WORTH_SHARING = 512 << 10;

    private final byte[] bytes;
    private final ReadContext reading;
    private final Folding folding;
    private final int maxDepth;
    private final Deque<SpeculativeSiblings> ahead = new ArrayDeque<>();
    private @Nullable SpeculativePartReader speculation;
    private boolean singleThreaded;
    private boolean jumped;
    private long nextReport = REPORT_EVERY;

    /** The bytes must be UTF-8. */
    PartReader(byte[] bytes, ReadContext reading, Folding folding, int maxDepth) {
        this.bytes = bytes;
        this.reading = reading;
        this.folding = folding;
        this.maxDepth = maxDepth;
    }

    Node read() throws XMLStreamException {
        try {
            return root();
        } catch (XMLStreamException e) {
            if (!jumped || e.getLocation() == null) {
                throw e;
            }
            // The error's line and column are wrong, because the parser skipped the bytes that the second thread read.
            // Reading again on one thread gives the right ones.
            singleThreaded = true;
            return root();
        }
    }

    private Node root() throws XMLStreamException {
        reading.await(3);
        boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
        ByteRangeStream input = new ByteRangeStream(this);
        input.load(bytes, marked ? 3 : 0, bytes.length);
        try {
            Node root =
                    new TreeReader(input, folding, maxDepth, this).root(new SourceBytes(bytes, NamespaceScope.EMPTY));
            // The parser's offset for the root can be that of what came before it.
            root.start = Tags.startOfRoot(bytes);
            return root;
        } finally {
            stopSpeculation();
            ahead.clear();
        }
    }

    /**
     * Stops the parser from buffering past the start of speculatively read elements, since it may have to skip them.
     */
    @Override
    public int pass(int from, int to) {
        if (speculation != null && from >= speculation.from()) {
            stopSpeculation();
        }
        while (!ahead.isEmpty() && ahead.getFirst().from() <= from) {
            ahead.removeFirst();
        }
        int limit = speculation != null
                ? speculation.from()
                : ahead.isEmpty() ? to : ahead.getFirst().from();
        int end = Math.min(to, limit);
        reading.await(end);
        return end;
    }

    @Override
    public int closed(Node child, int depth) {
        SourceBytes source = Objects.requireNonNull(child.source);
        int end = child.end;
        SpeculativeSiblings next = ahead.peekFirst();
        if (next != null && next.from() == end && next.fits(child.up(), source, folding, maxDepth - depth + 1)) {
            ahead.removeFirst().moveInto(child.up());
            end = next.holder().end;
            jumped = true;
        }
        if (end >= nextReport) {
            nextReport = (long) end + REPORT_EVERY;
            reading.progress(end);
        }
        if (speculation == null
                && ahead.isEmpty()
                && bytes.length - end > WORTH_SHARING
                && !singleThreaded
                && reading.mayShare()) {
            startSpeculation(child, source, end + (bytes.length - end) / 2);
        }
        return end;
    }

    /**
     * Starts the second thread. It begins after an end tag equal to that of the paragraph just read, because such a
     * place is likely to lie between two blocks.
     */
    private void startSpeculation(Node child, SourceBytes source, int from) {
        if (folding.skims(child.name)) {
            byte[] tag = Tags.last(bytes, child.end);
            if (tag[1] == '/') {
                speculation = new SpeculativePartReader(source, from, tag, folding, maxDepth);
                reading.callHelper(speculation);
            }
        }
    }

    private void stopSpeculation() {
        if (speculation != null) {
            ahead.addAll(speculation.stop());
            speculation = null;
        }
    }
}
