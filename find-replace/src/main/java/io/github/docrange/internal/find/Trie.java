package io.github.docrange.internal.find;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Many terms as a tree of their UTF-16 units. The edges of all nodes share one open hash table. */
final class Trie {
    static final int ROOT = 0;
    static final int NONE = -1;

    /** For each slot of the hash table, its key from {@link #edge}, or zero if the slot is empty. */
    private final long[] edges;

    private final int[] children;
    private final int[] terms;
    private final BitSet inner = new BitSet();
    private final int shift;

    /**
     * For each node, the UTF-16 unit that leads to the node with the next number, or -1. The unshared end of a term is
     * numbered consecutively, so it is followed without hashing.
     */
    private final int[] onward;

    Trie(List<String> units) {
        int size = 1;
        for (String term : units) {
            size += term.length();
        }
        int slots = 4 * Integer.highestOneBit(size);
        this.edges = new long[slots];
        this.children = new int[slots];
        this.terms = new int[size];
        this.shift = Long.SIZE - Integer.numberOfTrailingZeros(slots);
        Arrays.fill(children, NONE);
        Arrays.fill(terms, NONE);
        this.onward = terms.clone();
        int nodes = 1;
        for (int term = 0; term < units.size(); term++) {
            int node = ROOT;
            for (int i = 0; i < units.get(term).length(); i++) {
                long edge = edge(node, units.get(term).charAt(i));
                int slot = slot(edge);
                if (edges[slot] == 0) {
                    edges[slot] = edge;
                    children[slot] = nodes++;
                    if (children[slot] == node + 1) {
                        onward[node] = units.get(term).charAt(i);
                    }
                }
                inner.set(node);
                node = children[slot];
            }
            if (terms[node] == NONE) {
                terms[node] = term;
            }
        }
    }

    /** Returns the node that a unit leads to, or {@link #NONE}. */
    int child(int node, char unit) {
        return onward[node] == unit ? node + 1 : children[slot(edge(node, unit))];
    }

    /** Tells whether some term is longer than what leads to a node. */
    boolean hasChildren(int node) {
        return inner.get(node);
    }

    /** Returns the index of the first term that ends at a node, or {@link #NONE}. */
    int term(int node) {
        return terms[node];
    }

    /** Spreads a key over the high bits. */
    static long mix(long key) {
        return key * 0x9E3779B97F4A7C15L;
    }

    private static long edge(int node, char unit) {
        return (((long) node << Character.SIZE) | unit) + 1;
    }

    private int slot(long edge) {
        int slot = (int) (mix(edge) >>> shift);
        while (edges[slot] != edge && edges[slot] != 0) {
            slot = (slot + 1) & (edges.length - 1);
        }
        return slot;
    }
}
