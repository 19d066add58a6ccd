package io.github.docrange.internal.find;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds many terms in one pass: the leftmost, and there the longest that the options allow. A hash of the next few
 * characters rules out most positions with one look-up, and the trie is walked from the others.
 */
final class TermsEngine implements Engine {
    /** The number of characters in the rolling window, which keeps the low byte of each. */
    private static final int WINDOW = Long.BYTES;

    /**
     * Terms shorter than this have a filter of their own. A filter hashes only as many characters as its shortest term
     * has, so they would make the filter of the long terms less selective.
     */
    private static final int SHORT = 4;

    /** The number of positions that are filtered at a time. */
    private static final int BLOCK = 512;

    private final Rules rules;
    private final NormalizedText.Form form;
    private final Trie trie;
    private final Openings shortTerms;
    private final Openings longTerms;

    TermsEngine(Spec spec) {
        this.rules = Rules.ofLiteral(spec);
        this.form = rules.formForLiterals(spec);
        List<String> terms = new ArrayList<>();
        List<String> shorter = new ArrayList<>();
        List<String> longer = new ArrayList<>();
        for (String given : spec.patterns()) {
            String term = rules.prepare(given);
            terms.add(term);
            (term.length() < SHORT ? shorter : longer).add(term);
        }
        int known = rules.skipsAny() ? 1 : WINDOW;
        this.trie = new Trie(terms);
        this.shortTerms = new Openings(shorter, known);
        this.longTerms = new Openings(longer, known);
    }

    @Override
    public NormalizedText.Form form() {
        return form;
    }

    @Override
    public void search(SearchRun search) {
        char[] units = new char[BLOCK + WINDOW];
        int[] starts = new int[BLOCK];
        int free = search.from;
        for (int block = search.from; block < search.to; block += BLOCK) {
            int length = Math.min(BLOCK, search.to - block);
            rules.equivalence.copy(search.text, block, Math.min(search.text.length(), block + length + WINDOW), units);
            int count = filter(units, length, starts);
            for (int i = 0; i < count; i++) {
                int at = block + starts[i];
                if (at < free || !rules.mayStart(search.text, at)) {
                    continue;
                }
                Hit hit = rules.skipsAny() ? longestWithGaps(search, at) : longest(search, at);
                if (hit != null) {
                    if (!search.add(hit)) {
                        return;
                    }
                    free = hit.end();
                }
            }
        }
    }

    /** Lists the positions of a block where a term may start, and returns how many there are. */
    private int filter(char[] units, int length, int[] starts) {
        long window = 0;
        for (int i = 0; i < WINDOW - 1; i++) {
            window = slide(window, units[i]);
        }
        int count = 0;
        for (int at = 0; at < length; at++) {
            window = slide(window, units[at + WINDOW - 1]);
            if (longTerms.mayOpen(window) || shortTerms.mayOpen(window)) {
                starts[count++] = at;
            }
        }
        return count;
    }

    private static long slide(long window, long unit) {
        return (window >>> Byte.SIZE) | (unit << (Long.SIZE - Byte.SIZE));
    }

    private @Nullable Hit longest(SearchRun search, int start) {
        int term = Trie.NONE;
        int end = start;
        int node = Trie.ROOT;
        for (int at = start; goesOn(search, at); at++) {
            node = trie.child(node, rules.equivalence.at(search.text, at));
            if (node == Trie.NONE) {
                break;
            }
            if (trie.term(node) != Trie.NONE && rules.mayEnd(search.text, at + 1)) {
                term = trie.term(node);
                end = at + 1;
                if (!trie.hasChildren(node)) {
                    break;
                }
            }
        }
        return term == Trie.NONE ? null : new Hit(start, end, Hit.NO_GROUPS, term);
    }

    /**
     * Finds the longest term when the options skip characters. It follows several trie nodes at once, because a
     * character can be part of one term and skipped in another.
     */
    private @Nullable Hit longestWithGaps(SearchRun search, int start) {
        Hit best = null;
        List<Integer> nodes = List.of(Trie.ROOT);
        int gap = 0;
        for (int at = start; !nodes.isEmpty() && gap <= Rules.LONGEST_GAP && goesOn(search, at); at++) {
            char unit = rules.equivalence.at(search.text, at);
            List<Integer> reached = at > start && rules.skips(unit) ? new ArrayList<>(nodes) : new ArrayList<>();
            gap++;
            for (int node : nodes) {
                int child = trie.child(node, unit);
                if (child != Trie.NONE && !reached.contains(child)) {
                    reached.add(child);
                    gap = 0;
                    if (trie.term(child) != Trie.NONE && rules.mayEnd(search.text, at + 1)) {
                        best = new Hit(start, at + 1, Hit.NO_GROUPS, trie.term(child));
                    }
                }
            }
            nodes = reached;
        }
        return best;
    }

    private static boolean goesOn(SearchRun search, int at) {
        if (at == search.to) {
            search.reachedEnd = true;
            return false;
        }
        return search.text.charAt(at) != Chars.CELL_END;
    }

    /**
     * A filter that holds the hashes of the first characters of some terms. It hashes as many characters as the
     * shortest term has.
     */
    private static final class Openings {
        private static final int HASH_BITS = 18;

        private final long[] hashes = new long[(1 << HASH_BITS) / Long.SIZE];
        private final long mask;

        Openings(List<String> terms, int mostCharacters) {
            int length = mostCharacters;
            for (String term : terms) {
                length = Math.min(length, term.length());
            }
            this.mask = terms.isEmpty() ? 0 : -1L >>> (Long.SIZE - Byte.SIZE * length);
            for (String term : terms) {
                long window = 0;
                for (int i = 0; i < length; i++) {
                    window |= (term.charAt(i) & 0xFFL) << (Byte.SIZE * i);
                }
                hashes[hash(window) >>> 6] |= 1L << hash(window);
            }
        }

        boolean mayOpen(long window) {
            return mask != 0 && (hashes[hash(window) >>> 6] & (1L << hash(window))) != 0;
        }

        private int hash(long window) {
            return (int) (Trie.mix(window & mask) >>> (Long.SIZE - HASH_BITS));
        }
    }
}
