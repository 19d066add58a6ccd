package io.github.docrange.internal.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a whole part, and shares a large one with a {@link SpeculativePartReader}. What the scout has read is taken only where the parser
 * ends an element exactly at its start, and only if it would have been read the same way, so the tree never depends on it.
 */
final class PartReader implements ByteRangeStream.Gate, TreeReader.Guide {
    private static final int REPORT_EVERY = 1 << 20;

    /** For fewer bytes than these, waking a thread costs about what it saves. */
    private static final int WORTH_SHARING = 512 << 10;

    private final byte[] bytes;
    private final ReadContext reading;
    private final Folding folding;
    private final int maxDepth;
    private final Deque<SpeculativeSiblings> ahead = new ArrayDeque<>();
    private @Nullable SpeculativePartReader speculation;
    private boolean alone;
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
            // The parser has not counted the lines and columns that it jumped over.
            alone = true;
            return root();
        }
    }

    private Node root() throws XMLStreamException {
        reading.await(3);
        boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
        ByteRangeStream tape = new ByteRangeStream(this);
        tape.load(bytes, marked ? 3 : 0, bytes.length);
        try {
            Node root =
                    new TreeReader(tape, folding, maxDepth, this).root(new SourceBytes(bytes, NamespaceScope.EMPTY));
            // The parser's offset for the root can be that of what came before it.
            root.start = Tags.startOfRoot(bytes);
            return root;
        } finally {
            recall();
            ahead.clear();
        }
    }

    /** Holds the parser back at each place from which it may have to jump. */
    @Override
    public int pass(int from, int to) {
        if (speculation != null && from >= speculation.from()) {
            recall();
        }
        while (!ahead.isEmpty() && ahead.getFirst().from() <= from) {
            ahead.removeFirst();
        }
        int stop = speculation != null
                ? speculation.from()
                : ahead.isEmpty() ? to : ahead.getFirst().from();
        int end = Math.min(to, stop);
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
                && !alone
                && reading.mayShare()) {
            send(child, source, end + (bytes.length - end) / 2);
        }
        return end;
    }

    /** The scout starts after an end tag like that of the paragraph just read, which is likely to be between blocks. */
    private void send(Node child, SourceBytes source, int from) {
        if (folding.skims(child.name)) {
            byte[] tag = Tags.last(bytes, child.end);
            if (tag[1] == '/') {
                speculation = new SpeculativePartReader(source, from, tag, folding, maxDepth);
                reading.callHelper(speculation);
            }
        }
    }

    private void recall() {
        if (speculation != null) {
            ahead.addAll(speculation.recall());
            speculation = null;
        }
    }
}
