package io.github.docrange.internal.revision;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Set;

/** Removes the comments whose marks went with accepted deletions or rejected insertions. */
final class LostComments {
    private LostComments() {}

    static void remove(Document document, Set<String> ids) {
        for (Part part : ids.isEmpty() ? List.<Part>of() : document.stories().parts()) {
            Node root = part.root();
            for (Node node : root.is("comments") ? root.children() : root.descendants("commentRangeStart", "commentRangeEnd")) {
                if (ids.contains(node.attr("id", ""))) {
                    node.remove();
                }
            }
        }
    }
}
