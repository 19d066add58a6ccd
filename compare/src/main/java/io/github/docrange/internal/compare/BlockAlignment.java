package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Diff;
import io.github.docrange.internal.diff.Difference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the blocks of two lists, in order, so that as much text as possible is kept. Short lists are tried block against block.
 * Long ones are first divided by ever weaker signs, and what is still long is tried only near its diagonal, so the cost stays
 * about linear.
 */
final class BlockAlignment {
    /** The number of pairs that may be tried in one stretch, besides {@link #BAND} for each block. */
    private static final int TRIALS = 4000;

    private static final int BAND = 3;

    /** The indexes of two paired blocks, and how much is kept by pairing them. */
    record Link(int old, int now, double worth) {}

    private enum Sign {
        UNIQUE_TEXT,
        RARE_WORDS,
        REPEATED_TEXT,
        NEARNESS
    }

    private static final List<Sign> SIGNS = List.of(Sign.values());

    private final List<Block> old;
    private final List<Block> now;
    private final List<Link> links = new ArrayList<>();

    private BlockAlignment(List<Block> old, List<Block> now) {
        this.old = old;
        this.now = now;
    }

    static List<Link> of(List<Block> old, List<Block> now) {
        BlockAlignment alignment = new BlockAlignment(old, now);
        alignment.align(new Difference(0, old.size(), 0, now.size()), 0);
        return alignment.links;
    }

    private void align(Difference whole, int sign) {
        int i = whole.oldStart();
        int j = whole.newStart();
        int oldEnd = whole.oldEnd();
        int newEnd = whole.newEnd();
        while (i < oldEnd && j < newEnd && old.get(i).key == now.get(j).key) {
            links.add(new Link(i++, j++, 0));
        }
        while (i < oldEnd && j < newEnd && old.get(oldEnd - 1).key == now.get(newEnd - 1).key) {
            oldEnd--;
            newEnd--;
        }
        if (i < oldEnd && j < newEnd) {
            Difference rest = new Difference(i, oldEnd, j, newEnd);
            if (sign == 0) {
                findTwins(rest);
            }
            divide(rest, (long) (oldEnd - i) * (newEnd - j) <= TRIALS ? Sign.NEARNESS : SIGNS.get(sign), sign + 1);
        }
        while (oldEnd < whole.oldEnd()) {
            links.add(new Link(oldEnd++, newEnd++, 0));
        }
    }

    private void divide(Difference rest, Sign sign, int nextSign) {
        List<Link> chain = switch (sign) {
            case UNIQUE_TEXT -> heaviestChain(uniqueTexts(rest), rest);
            case RARE_WORDS -> heaviestChain(rareWords(rest), rest);
            case REPEATED_TEXT -> repeatedTexts(rest);
            case NEARNESS -> heaviestChain(nearDiagonal(rest), rest);
        };
        if (sign == Sign.NEARNESS) {
            links.addAll(chain);
            return;
        }
        int i = rest.oldStart();
        int j = rest.newStart();
        for (Link link : chain) {
            align(new Difference(i, link.old, j, link.now), nextSign);
            links.add(link);
            i = link.old + 1;
            j = link.now + 1;
        }
        align(new Difference(i, rest.oldEnd(), j, rest.newEnd()), nextSign);
    }

    private void findTwins(Difference in) {
        List<Block> before = old.subList(in.oldStart(), in.oldEnd());
        List<Block> after = now.subList(in.newStart(), in.newEnd());
        Map<Long, Integer> surplus = new HashMap<>();
        before.forEach(block -> surplus.merge(block.key, 1, Integer::sum));
        after.forEach(block -> surplus.merge(block.key, -1, Integer::sum));
        for (List<Block> side : List.of(before, after)) {
            side.forEach(block -> block.hasTwin =
                    surplus.getOrDefault(block.key, 1) == 0 && block.text.length() >= Moves.SHORTEST_PARAGRAPH);
        }
    }

    private List<Link> uniqueTexts(Difference in) {
        Map<Long, Integer> inOld = indexes(old, in.oldStart(), in.oldEnd());
        Map<Long, Integer> inNew = indexes(now, in.newStart(), in.newEnd());
        List<Link> found = new ArrayList<>();
        for (int i = in.oldStart(); i < in.oldEnd(); i++) {
            Block block = old.get(i);
            int j = inNew.getOrDefault(block.key, -1);
            if (j >= 0 && inOld.getOrDefault(block.key, -1) == i && !block.text.isBlank()) {
                found.add(new Link(i, j, block.text.length()));
            }
        }
        return found;
    }

    /** Gives the index of each key, or -1 for one that is repeated. */
    private static Map<Long, Integer> indexes(List<Block> blocks, int from, int to) {
        Map<Long, Integer> indexes = new HashMap<>();
        for (int i = from; i < to; i++) {
            indexes.merge(blocks.get(i).key, i, (first, again) -> -1);
        }
        return indexes;
    }

    /** Links blocks that share a phrase which no other block has. */
    private List<Link> rareWords(Difference in) {
        Map<Long, Integer> inOld = phrases(old, in.oldStart(), in.oldEnd());
        Map<Long, Integer> inNew = phrases(now, in.newStart(), in.newEnd());
        Set<Link> tried = new HashSet<>();
        List<Link> found = new ArrayList<>();
        inOld.forEach((phrase, i) -> {
            int j = inNew.getOrDefault(phrase, -1);
            if (i >= 0 && j >= 0 && tried.add(new Link(i, j, 0))) {
                double worth = old.get(i).worthWith(now.get(j));
                if (worth
                        > 0.4
                                * Math.max(
                                        old.get(i).features().length, now.get(j).features().length)) {
                    found.add(new Link(i, j, worth));
                }
            }
        });
        return found;
    }

    /** Gives the block that has each of a sample of the phrases, or -1 for a phrase that several have. */
    private static Map<Long, Integer> phrases(List<Block> blocks, int from, int to) {
        Map<Long, Integer> owners = new HashMap<>();
        for (int i = from; i < to; i++) {
            for (long phrase : Words.phrases(blocks.get(i).words())) {
                if (to - from <= 1000 || Long.numberOfLeadingZeros(phrase) >= 3) {
                    owners.merge(phrase, i, (first, again) -> first.equals(again) ? first : -1);
                }
            }
        }
        return owners;
    }

    private List<Link> repeatedTexts(Difference in) {
        int[] before = shared(old, in.oldStart(), in.oldEnd(), indexes(now, in.newStart(), in.newEnd()));
        int[] after = shared(now, in.newStart(), in.newEnd(), indexes(old, in.oldStart(), in.oldEnd()));
        List<Link> found = new ArrayList<>();
        eachKept(keys(old, before), keys(now, after), (i, j) -> {
            if (old.get(before[i]).key == now.get(after[j]).key) {
                found.add(new Link(before[i], after[j], 0));
            }
        });
        return found;
    }

    /** Shows the indexes of each two keys that a diff keeps. */
    static void eachKept(int[] old, int[] now, BiConsumer<Integer, Integer> visitor) {
        List<Difference> differences = new ArrayList<>(Diff.ofKeys(old, now));
        differences.add(new Difference(old.length, old.length, now.length, now.length));
        int i = 0;
        int j = 0;
        for (Difference difference : differences) {
            while (i < difference.oldStart()) {
                visitor.accept(i++, j++);
            }
            i = difference.oldEnd();
            j = difference.newEnd();
        }
    }

    private static int[] shared(List<Block> blocks, int from, int to, Map<Long, Integer> others) {
        return IntStream.range(from, to)
                .filter(i -> others.containsKey(blocks.get(i).key)
                        && !blocks.get(i).text.isBlank())
                .toArray();
    }

    private static int[] keys(List<Block> blocks, int[] indexes) {
        return Arrays.stream(indexes).map(i -> Long.hashCode(blocks.get(i).key)).toArray();
    }

    private List<Link> nearDiagonal(Difference in) {
        int rows = in.oldEnd() - in.oldStart();
        int columns = in.newEnd() - in.newStart();
        int reach = BAND + TRIALS / rows + columns / rows;
        List<Link> found = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int middle = (int) ((long) row * columns / rows);
            for (int column = Math.max(0, middle - reach); column < Math.min(columns, middle + reach); column++) {
                double worth = old.get(in.oldStart() + row).worthWith(now.get(in.newStart() + column));
                if (worth > 0) {
                    // Of two pairings that keep as much, the nearer one wins.
                    found.add(new Link(
                            in.oldStart() + row,
                            in.newStart() + column,
                            worth + 1e-4 / (1 + Math.abs(column - middle))));
                }
            }
        }
        return found;
    }

    /** Gives the links that are in order on both sides and together keep most. A Fenwick tree holds the best chain up to each block. */
    private static List<Link> heaviestChain(List<Link> candidates, Difference in) {
        record Chain(Link last, double worth, @Nullable Chain before) {}
        candidates.sort(Comparator.comparingInt(Link::old).thenComparingInt(link -> -link.now));
        @Nullable Chain[] tree = new Chain[in.newEnd() - in.newStart() + 1];
        Chain best = null;
        for (Link link : candidates) {
            Chain before = null;
            for (int k = link.now - in.newStart(); k > 0; k -= k & -k) {
                Chain other = tree[k];
                before = other != null && (before == null || other.worth > before.worth) ? other : before;
            }
            Chain chain = new Chain(link, link.worth + (before == null ? 0 : before.worth), before);
            for (int k = link.now - in.newStart() + 1; k < tree.length; k += k & -k) {
                Chain other = tree[k];
                tree[k] = other == null || chain.worth > other.worth ? chain : other;
            }
            best = best == null || chain.worth > best.worth ? chain : best;
        }
        List<Link> links = new ArrayList<>();
        for (Chain chain = best; chain != null; chain = chain.before) {
            links.add(chain.last);
        }
        Collections.reverse(links);
        return links;
    }
}
