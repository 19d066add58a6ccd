package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Leads the starts, or the ends, of ranges from an ended {@link ParaVersion} across several later versions at once. Without
 * it, each of many ranges in a paragraph would pass through each of many edits.
 *
 * <p>A shortcut that is used often is joined with what follows it. The work of joining is limited by the number of uses, so
 * a range passes about the logarithm of the number of edits, and a version that few ranges pass costs nothing more.
 */
final class Shortcut {
    /**
     * Says where the offsets from {@code from} up to {@code until} go. The first goes to {@code offset} in {@code version}.
     *
     * @param shifts whether the others keep their distance from it; else they all go to the same place
     */
    record Piece(int from, int until, ParaVersion version, int offset, boolean shifts) {
        int map(int old) {
            return shifts ? offset + (old - from) : offset;
        }

        /** Gives one piece that does what this and the next do, or null if there is none. */
        private @Nullable Piece with(Piece next) {
            boolean shifting = next.offset != offset;
            Piece both = new Piece(from, next.until, version, offset, shifting);
            return version == next.version && both.agreesWith(this) && both.agreesWith(next) ? both : null;
        }

        private boolean agreesWith(Piece part) {
            return map(part.from) == part.offset && map(part.until - 1) == part.map(part.until - 1);
        }
    }

    /** How many pieces may be looked at, in joining, for each use. */
    private static final int PIECES_PER_USE = 4;

    private final ParaVersion version;
    private final boolean isStart;

    /** The pieces in order, which cover the paragraph. Until there are any, the version's own step is taken. */
    private List<Piece> pieces = List.of();

    /** Where each piece starts, and then where the last ends. */
    private int[] starts = {};

    /** The index of the piece last found, since offsets mostly come in order. */
    private int recent;

    private int uses;
    private int joinAt = 2;

    Shortcut(ParaVersion version, boolean isStart) {
        this.version = version;
        this.isStart = isStart;
    }

    /** Gives the piece for an offset, and counts the use. A rollback drops what has been joined meanwhile. */
    Piece follow(int offset, Journal journal) {
        if (++uses >= joinAt && (journal.depth() == 0 || journal.recording())) {
            List<Piece> joined = joined((long) PIECES_PER_USE * uses);
            if (joined == null) {
                joinAt = 2 * uses;
            } else {
                journal.record(() -> pieces = List.of());
                use(joined);
            }
        }
        return pieceAt(offset);
    }

    private void use(List<Piece> joined) {
        pieces = joined;
        starts = new int[joined.size() + 1];
        Arrays.setAll(starts, i -> i < joined.size() ? joined.get(i).from : version.length + 1);
        recent = 0;
        uses = 0;
        joinAt = 2 + joined.size();
    }

    private Piece pieceAt(int offset) {
        if (pieces.isEmpty() || offset > version.length) {
            return version.stepFrom(offset, isStart);
        }
        if (offset >= starts[recent + 1] && offset < starts[recent + 2]) {
            recent++;
        } else if (offset < starts[recent] || offset >= starts[recent + 1]) {
            int found = Arrays.binarySearch(starts, offset);
            recent = found >= 0 ? found : -found - 2;
        }
        return pieces.get(recent);
    }

    /** Lists the pieces that go one shortcut further than the present ones, or gives null if that takes too many. */
    private @Nullable List<Piece> joined(long most) {
        List<Piece> joined = new ArrayList<>();
        Piece own = pieceAt(0);
        for (int from = 0, count = 0; from <= version.length; count++) {
            if (count > most) {
                return null;
            }
            own = from < own.until ? own : pieceAt(from);
            Piece piece = further(own, from);
            Piece both = joined.isEmpty() ? null : joined.get(joined.size() - 1).with(piece);
            if (both == null) {
                joined.add(piece);
            } else {
                joined.set(joined.size() - 1, both);
            }
            from = piece.until;
        }
        return joined;
    }

    /** Takes a piece on from where it leads, for as many offsets from one on as stay together. */
    private Piece further(Piece own, int from) {
        int width = Math.min(own.until, version.length + 1) - from;
        int between = own.map(from);
        if (!own.version.hasPlainStep()) {
            return new Piece(from, from + width, own.version, between, own.shifts);
        }
        Piece next = own.version.shortcut(isStart).pieceAt(between);
        width = own.shifts ? Math.min(width, next.until - between) : width;
        return new Piece(from, from + width, next.version, next.map(between), own.shifts && next.shifts);
    }
}
