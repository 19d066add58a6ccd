package io.github.docrange.internal.transfer;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gives copied VML shapes ids of their own. Such an id is a name that ends with a number, such as {@code _x0000_s1026}. */
final class ShapeIds {
    private static final long HOLDERS = Node.bitsFor("pict", "object");
    private static final List<String> IDS = List.of(":id", "o:spid");

    /** The attributes by which an embedded object or an ActiveX control names the shape that shows it. */
    private static final List<String> REFERENCES = List.of(":ShapeID", "shapeid");

    /** The numbers that end the ids in the document. */
    private final Set<String> taken = new HashSet<>();

    /** Word's own numbers start at 1025. */
    private int last = 1024;

    private ShapeIds(Document document) {
        for (Part part : document.stories().parts()) {
            eachInPicture(
                    part.root(), true, node -> idsOf(node).forEach(id -> taken.add(id.substring(stemLength(id)))));
        }
    }

    /** Renames the shapes in a copy that is in no tree yet, also in its {@code mc:Fallback} branches. */
    static void give(Document document, Node copy) {
        if (!copy.mayHold(HOLDERS)) {
            return;
        }
        List<Node> nodes = new ArrayList<>();
        eachInPicture(copy, false, nodes::add);
        Map<String, String> newIds = new HashMap<>();
        for (Node node : nodes) {
            for (String key : isShape(node) ? IDS : List.<String>of()) {
                String id = node.attr(key);
                if (id != null) {
                    newIds.put(id, of(document).next(id));
                    node.set(key, newIds.get(id));
                }
            }
            // An object follows its shape, so the latest shape of that name is the one that it means.
            for (String key : REFERENCES) {
                String id = newIds.get(node.attr(key, ""));
                if (id != null) {
                    node.set(key, id);
                }
            }
        }
    }

    private static ShapeIds of(Document document) {
        return document.cache(ShapeIds.class, Dependency::onNamesFromOutside).get(() -> new ShapeIds(document));
    }

    private String next(String old) {
        do {
            last++;
        } while (taken.contains(Integer.toString(last)));
        return old.substring(0, stemLength(old)) + last;
    }

    private static int stemLength(String id) {
        int length = id.length();
        while (length > 0 && Character.isDigit(id.charAt(length - 1))) {
            length--;
        }
        return length;
    }

    private static List<String> idsOf(Node node) {
        return isShape(node) ? IDS.stream().map(key -> node.attr(key, "")).toList() : List.of();
    }

    /** A shape type keeps its id, since programs know the built-in types by it. */
    private static boolean isShape(Node node) {
        return node.name().startsWith("v:") && !node.is("v:shapetype");
    }

    private static void eachInPicture(Node node, boolean readOnly, Consumer<Node> visitor) {
        if (node.is("pict") || node.is("object")) {
            eachBelow(readOnly ? node.view() : node, visitor);
        } else if (node.mayHold(HOLDERS)) {
            (readOnly ? node.view() : node).children().forEach(child -> eachInPicture(child, readOnly, visitor));
        }
    }

    private static void eachBelow(Node node, Consumer<Node> visitor) {
        for (Node child : node.children()) {
            visitor.accept(child);
            eachBelow(child, visitor);
        }
    }
}
