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
    private static final String TYPE = "v:shapetype";
    private static final List<String> IDS = List.of(":id", "o:spid");

    /** The attributes by which an embedded object or an ActiveX control names its shape, and a shape its type. */
    private static final List<String> REFERENCES = List.of(":ShapeID", "shapeid", ":type");

    /** The numbers that end the ids in the document. */
    private final Set<String> taken = new HashSet<>();

    /** The ids of the shape types in the document. */
    private final Set<String> types = new HashSet<>();

    /** Word's own numbers start at 1025. */
    private int last = 1024;

    private ShapeIds(Document document) {
        for (Part part : document.stories().parts()) {
            eachInPicture(part.root(), true, this::remember);
        }
    }

    private void remember(Node node) {
        for (String key : node.name().startsWith("v:") ? IDS : List.<String>of()) {
            String id = node.attr(key, "");
            taken.add(id.substring(stemLength(id)));
        }
        if (node.is(TYPE)) {
            types.add(node.attr(":id", ""));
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
            // Programs know the built-in shape types by their ids, so a type is renamed only if the document has it
            // already.
            String type = node.is(TYPE) ? node.attr(":id") : null;
            if (type != null && !of(document).types.add(type)) {
                String id = of(document).next(type + "_");
                of(document).types.add(id);
                newIds.put("#" + type, "#" + id);
                node.set(":id", id);
            }
            for (String key : isShape(node) ? IDS : List.<String>of()) {
                String id = node.attr(key);
                if (id != null) {
                    newIds.put(id, of(document).next(id));
                    node.set(key, newIds.get(id));
                }
            }
            // A reference follows what it names, so it means the latest element of that name.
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

    private static boolean isShape(Node node) {
        return node.name().startsWith("v:") && !node.is(TYPE);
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
