package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Pairs our children of an element with POI's, in order, so that as many as possible keep their identity. Children that
 * are already paired are matched first. The gaps between them are then matched by equal content, and last by equal
 * names.
 */
final class ChildPairing {
    private static final int ROUNDS = 3;

    final List<Node> nodes;
    final List<PoiElement> elements;
    private final Function<Node, @Nullable PoiElement> known;
    private final Map<Node, PoiElement> byNode = new HashMap<>();
    private final Map<PoiElement, Node> byElement = new HashMap<>();

    ChildPairing(List<Node> nodes, List<PoiElement> elements, Function<Node, @Nullable PoiElement> known) {
        this.nodes = nodes;
        this.elements = elements;
        this.known = known;
        pair(nodes, elements, 0);
    }

    /** Lists the children that POI has too: it drops comments and processing instructions. */
    static List<Node> childrenOf(Node node) {
        List<Node> children = node.children();
        children.removeIf(child -> child.is(Node.ASIDE));
        return children;
    }

    @Nullable
    PoiElement elementOf(Node node) {
        return byNode.get(node);
    }

    @Nullable
    Node nodeOf(PoiElement element) {
        return byElement.get(element);
    }

    private void pair(List<Node> ours, List<PoiElement> theirs, int round) {
        if (round == ROUNDS || ours.isEmpty() || theirs.isEmpty()) {
            return;
        }
        int[] partners = partners(
                ours.stream().map(node -> key(node, round)).toList(),
                theirs.stream().map(element -> key(element, round)).toList());
        int ourStart = 0;
        int theirStart = 0;
        for (int i : increasing(partners)) {
            pair(ours.subList(ourStart, i), theirs.subList(theirStart, partners[i]), round + 1);
            byNode.put(ours.get(i), theirs.get(partners[i]));
            byElement.put(theirs.get(partners[i]), ours.get(i));
            ourStart = i + 1;
            theirStart = partners[i] + 1;
        }
        pair(ours.subList(ourStart, ours.size()), theirs.subList(theirStart, theirs.size()), round + 1);
    }

    private Object key(Node node, int round) {
        return switch (round) {
            case 0 -> {
                PoiElement counterpart = known.apply(node);
                yield counterpart != null && counterpart.key().equals(node.name()) ? counterpart : node;
            }
            case 1 -> Fingerprint.of(node);
            default -> node.name();
        };
    }

    private static Object key(PoiElement element, int round) {
        return switch (round) {
            case 0 -> element;
            case 1 -> Fingerprint.of(element);
            default -> element.key();
        };
    }

    /**
     * Gives for each of our keys the index of an equal key of POI's, or -1. The common prefix and suffix are matched
     * first, and each remaining key takes the first equal one that is still free.
     */
    private static int[] partners(List<Object> ours, List<Object> theirs) {
        int[] partners = new int[ours.size()];
        int shared = Math.min(ours.size(), theirs.size());
        int head = 0;
        for (; head < shared && ours.get(head).equals(theirs.get(head)); head++) {
            partners[head] = head;
        }
        int ourEnd = ours.size();
        int theirEnd = theirs.size();
        while (Math.min(ourEnd, theirEnd) > head && ours.get(ourEnd - 1).equals(theirs.get(theirEnd - 1))) {
            partners[--ourEnd] = --theirEnd;
        }
        Map<Object, Deque<Integer>> waiting = new HashMap<>();
        for (int i = head; i < theirEnd; i++) {
            waiting.computeIfAbsent(theirs.get(i), key -> new ArrayDeque<>(1)).add(i);
        }
        for (int i = head; i < ourEnd; i++) {
            Deque<Integer> equal = waiting.get(ours.get(i));
            partners[i] = equal == null || equal.isEmpty() ? -1 : equal.remove();
        }
        return partners;
    }

    /** Gives the indexes of a longest increasing series among the values that are not negative, which all differ. */
    private static int[] increasing(int[] values) {
        int[] lowestEnds = new int[values.length];
        int[] endIndexes = new int[values.length];
        int[] before = new int[values.length];
        int length = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] >= 0) {
                int at = -Arrays.binarySearch(lowestEnds, 0, length, values[i]) - 1;
                lowestEnds[at] = values[i];
                endIndexes[at] = i;
                before[i] = at == 0 ? -1 : endIndexes[at - 1];
                length = Math.max(length, at + 1);
            }
        }
        int[] series = new int[length];
        for (int n = length - 1; n >= 0; n--) {
            series[n] = n == length - 1 ? endIndexes[n] : before[series[n + 1]];
        }
        return series;
    }
}
