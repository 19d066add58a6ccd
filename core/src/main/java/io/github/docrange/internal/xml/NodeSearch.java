package io.github.docrange.internal.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Walks over the nodes below an element. */
public final class NodeSearch {
    private NodeSearch() {}

    /**
     * Lists a node and those below it that name a relationship, in spare copies too.
     *
     * @param readOnly whether what is folded stays so, and copies are given
     */
    public static List<Node> withRelationships(Node top, boolean readOnly) {
        List<Node> found = new ArrayList<>();
        walk(top, ElementIndex.RELATIONSHIP, readOnly, true, node -> {
            if (!relationshipAttributes(node).isEmpty()) {
                found.add(node);
            }
        });
        return found;
    }

    /** Lists the attributes of a node that name a relationship. */
    public static List<String> relationshipAttributes(Node node) {
        List<String> keys = new ArrayList<>();
        node.eachAttribute((key, value) -> {
            if (ElementIndex.namesRelationship(key) && !value.isEmpty()) {
                keys.add(key);
            }
        });
        return keys;
    }

    /** Lists a node and those below it that have one of these names. */
    public static List<Node> selfAndBelow(Node top, String... names) {
        List<Node> found = top.descendants(names);
        if (Arrays.asList(names).contains(top.name)) {
            found.add(0, top);
        }
        return found;
    }

    /** Shows a node and those below it that may hold some {@link Node#bitsFor bits}, but none that is folded. */
    public static void eachUnfolded(Node top, long bits, Consumer<Node> visitor) {
        if (!top.folded && top.mayHold(bits)) {
            visitor.accept(top);
            for (Node child = top.first; child != null; child = child.next) {
                eachUnfolded(child, bits, visitor);
            }
        }
    }

    static List<Node> named(Node top, String[] names, boolean readOnly) {
        List<String> wanted = Arrays.asList(names);
        List<Node> found = new ArrayList<>();
        long bits = ElementIndex.toFind(names);
        if (bits == 0 || (top.elementBits & bits) != 0) {
            for (Node child = (readOnly ? top.view() : top).first(); child != null; child = child.next) {
                walk(child, bits, readOnly, false, node -> {
                    if (wanted.contains(node.name)) {
                        found.add(node);
                    }
                });
            }
        }
        return found;
    }

    private static void walk(Node node, long bits, boolean readOnly, boolean spares, Consumer<Node> visitor) {
        if ((bits != 0 && (node.elementBits & bits) == 0) || (!spares && Alternates.isSpare(node))) {
            return;
        }
        Node open = readOnly ? node.view() : node;
        visitor.accept(open);
        for (Node child = open.first(); child != null; child = child.next) {
            walk(child, bits, readOnly, spares, visitor);
        }
    }

    /**
     * Serializes a node in a canonical form, so that two nodes that differ only in prefixes or attribute order give
     * equal strings.
     */
    public static String outline(Node top) {
        StringBuilder out = new StringBuilder();
        outline(top.view(), out);
        return out.toString();
    }

    private static void outline(Node node, StringBuilder out) {
        TreeMap<String, String> sorted = new TreeMap<>();
        node.eachAttribute((key, value) -> {
            if (!NamespaceScope.isDeclaration(key)) {
                sorted.put(key, value);
            }
        });
        out.append('<').append(node.name);
        sorted.forEach((key, value) ->
                out.append(' ').append(key).append("=\"").append(value).append('"'));
        if (node.first == null && node.text.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>').append(node.text);
        for (Node child = node.first; child != null; child = child.next) {
            if (!child.is(Node.ASIDE)) {
                outline(child.view(), out);
            }
        }
        out.append("</").append(node.name).append('>');
    }

    /** Lists in order the outermost nodes that lie after one node and before another, which must follow it in the same tree. */
    public static List<Node> between(Node start, Node end) {
        List<Node> found = new ArrayList<>();
        for (Node at = start; ; found.add(at)) {
            while (at.next == null) {
                at = at.up();
            }
            at = at.next;
            while (at != end && end.isIn(at)) {
                at = Objects.requireNonNull(at.first());
            }
            if (at == end) {
                return found;
            }
        }
    }
}
