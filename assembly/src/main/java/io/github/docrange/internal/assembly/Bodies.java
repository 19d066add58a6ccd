package io.github.docrange.internal.assembly;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;

/** Some programs write several {@code w:body} elements, which read as one. */
final class Bodies {
    private Bodies() {}

    /** Moves the blocks of all further bodies into the first, and gives that. */
    static Node merge(Document document) {
        Node root = document.parts().main().root();
        Node first = root.ensure("body");
        for (Node body : root.children("body")) {
            if (body != first) {
                body.remove().drop("sectPr").children().forEach(first::add);
            }
        }
        return first;
    }
}
