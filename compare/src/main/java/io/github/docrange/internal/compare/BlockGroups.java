package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Difference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns pairs of blocks into the groups that are compared as one. A group is more than a pair where a paragraph was split,
 * paragraphs were joined, or words passed from one to the next.
 */
final class BlockGroups {
    /** The most paragraphs that a group takes on one side. */
    private static final int LARGEST = 24;

    /** So many shared words and pairs of words are no coincidence. */
    private static final int TELLING = 7;

    private final List<Block> old;
    private final List<Block> now;

    private BlockGroups(List<Block> old, List<Block> now) {
        this.old = old;
        this.now = now;
    }

    /** Gives the groups in order, as ranges of indexes. The blocks between them are in one version only. */
    static List<Difference> of(List<Block> old, List<Block> now) {
        return new BlockGroups(old, now).group(BlockAlignment.of(old, now));
    }

    private List<Difference> group(List<BlockAlignment.Link> links) {
        List<Difference> groups = new ArrayList<>();
        Difference previous = new Difference(0, 0, 0, 0);
        for (int k = 0; k < links.size(); k++) {
            BlockAlignment.Link link = links.get(k);
            Difference group = new Difference(link.old(), link.old() + 1, link.now(), link.now() + 1);
            if (isEdited(group)) {
                boolean last = k + 1 == links.size();
                group = grow(
                        group,
                        new Difference(
                                previous.oldEnd(),
                                        last ? old.size() : links.get(k + 1).old(),
                                previous.newEnd(),
                                        last ? now.size() : links.get(k + 1).now()));
            }
            if (k > 0 && belongTogether(previous, group)) {
                groups.remove(groups.size() - 1);
                group = new Difference(previous.oldStart(), group.oldEnd(), previous.newStart(), group.newEnd());
            } else {
                pairRewritten(previous, group.oldStart(), group.newStart(), false, groups);
            }
            groups.add(group);
            previous = group;
        }
        pairRewritten(previous, old.size(), now.size(), true, groups);
        return groups;
    }

    /** Pairs a lone paragraph with the lone one in its place, and the paragraphs that end both lists, however unlike they are. */
    private void pairRewritten(Difference previous, int oldEnd, int newEnd, boolean atEnd, List<Difference> groups) {
        int deleted = oldEnd - previous.oldEnd();
        int inserted = newEnd - previous.newEnd();
        if (deleted == 0 || inserted == 0) {
            return;
        }
        Block before = old.get(oldEnd - 1);
        Block after = now.get(newEnd - 1);
        if (before.isParagraph()
                && after.isParagraph()
                && (atEnd
                        || (deleted == 1
                                && inserted == 1
                                && !before.hasTwin
                                && !after.hasTwin
                                && before.shape.equals(after.shape)))) {
            groups.add(new Difference(oldEnd - 1, oldEnd, newEnd - 1, newEnd));
        }
    }

    private boolean isEdited(Difference group) {
        Block first = old.get(group.oldStart());
        return first.isParagraph() && first.key != now.get(group.newStart()).key;
    }

    /** Takes in the unpaired neighbours that hold what the other side of the group has left over. */
    private Difference grow(Difference start, Difference room) {
        Difference group = start;
        while (!group.equals(room)
                && Math.max(group.oldEnd() - group.oldStart(), group.newEnd() - group.newStart()) < LARGEST) {
            int[] deleted = deleted(group);
            int[] inserted = inserted(group);
            Difference larger = new Difference(
                    group.oldStart() - reach(old, group.oldStart() - 1, room.oldStart() - 1, -1, inserted),
                    group.oldEnd() + reach(old, group.oldEnd(), room.oldEnd(), 1, inserted),
                    group.newStart() - reach(now, group.newStart() - 1, room.newStart() - 1, -1, deleted),
                    group.newEnd() + reach(now, group.newEnd(), room.newEnd(), 1, deleted));
            if (larger.equals(group)) {
                break;
            }
            group = larger;
        }
        return group;
    }

    /** Counts the paragraphs up to the next one with words, if that holds enough of the wanted words, and else gives 0. */
    private static int reach(List<Block> blocks, int from, int limit, int step, int[] wanted) {
        for (int at = from;
                at != limit && blocks.get(at).isParagraph() && !blocks.get(at).hasTwin && Math.abs(at - from) < LARGEST;
                at += step) {
            int[] features = blocks.get(at).features();
            if (features.length > 0) {
                int common = Words.common(features, wanted);
                return 2 * common >= features.length || (common >= TELLING && 2 * common >= wanted.length)
                        ? Math.abs(at - from) + 1
                        : 0;
            }
        }
        return 0;
    }

    private boolean belongTogether(Difference first, Difference second) {
        return first.oldEnd() == second.oldStart()
                && first.newEnd() == second.newStart()
                && isEdited(first)
                && isEdited(second)
                && Math.max(second.oldEnd() - first.oldStart(), second.newEnd() - first.newStart()) <= LARGEST
                && (passes(deleted(first), inserted(second)) || passes(inserted(first), deleted(second)));
    }

    private static boolean passes(int[] lost, int[] gained) {
        int common = Words.common(lost, gained);
        return common >= TELLING && 2 * common >= Math.min(lost.length, gained.length);
    }

    private int[] deleted(Difference group) {
        return Words.without(
                features(old, group.oldStart(), group.oldEnd()), features(now, group.newStart(), group.newEnd()));
    }

    private int[] inserted(Difference group) {
        return Words.without(
                features(now, group.newStart(), group.newEnd()), features(old, group.oldStart(), group.oldEnd()));
    }

    private static int[] features(List<Block> blocks, int from, int to) {
        return to - from == 1
                ? blocks.get(from).features()
                : blocks.subList(from, to).stream()
                        .flatMapToInt(block -> Arrays.stream(block.features()))
                        .sorted()
                        .toArray();
    }
}
