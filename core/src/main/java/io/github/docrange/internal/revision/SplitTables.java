package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;

/** Makes one again of a table that an inserted paragraph split, when that is rejected. Word, too, takes tables that touch for one. */
final class SplitTables {

    private SplitTables() {}

    /**
     * Removes a paragraph that is left empty between two tables with the same properties and columns, and joins those. Tells
     * whether it was such a paragraph.
     */
    static boolean close(Node paragraph) {
        Node upper = paragraph.previous();
        Node lower = paragraph.next();
        if (upper == null
                || lower == null
                || !upper.is("tbl")
                || !lower.is("tbl")
                || SectionBreaks.of(paragraph) != null
                || !head(upper).equals(head(lower))) {
            return false;
        }
        List<Node> content = paragraph.children().stream()
                .filter(child -> !Inline.isProperty(child))
                .toList();
        if (!content.stream().allMatch(child -> AnchorKind.of(child) != null)) {
            return false;
        }
        content.forEach(upper::append);
        lower.children().stream().filter(child -> !isHead(child)).forEach(upper::append);
        lower.remove();
        paragraph.remove();
        return true;
    }

    private static List<String> head(Node table) {
        return table.children().stream()
                .filter(SplitTables::isHead)
                .map(properties -> {
                    Node copy = properties.copy();
                    copy.descendants(RevisionElement.namesAnd()).forEach(change -> change.set("id", null));
                    return NodeSearch.outline(copy);
                })
                .toList();
    }

    private static boolean isHead(Node child) {
        return child.is("tblPr") || child.is("tblGrid");
    }
}
