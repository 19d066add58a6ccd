package io.github.docrange.internal.template;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;

/**
 * What the main document of a mail merge says about merging it.
 *
 * @param keepsBlankLines whether a paragraph stays when its merge fields are all empty
 * @param isDirectory whether records follow one another on the page, and do not start a section each
 */
record MergeSettings(boolean keepsBlankLines, boolean isDirectory) {
    static final MergeSettings USUAL = new MergeSettings(false, false);

    /** Reads the settings and removes them, since Word would ask each reader of the result for the data source. */
    static MergeSettings take(Document document) {
        Part part = document.parts().find(PartKind.SETTINGS);
        Node merge = part == null ? null : part.root().child("mailMerge");
        if (part == null || merge == null) {
            return USUAL;
        }
        for (Node node : NodeSearch.withRelationships(merge, true)) {
            Relationship source = part.relationships().get(node.attr("r:id", ""));
            if (source != null) {
                source.remove();
            }
        }
        merge.remove();
        return new MergeSettings(
                merge.isOn("doNotSuppressBlankLines"), "catalog".equals(merge.val("mainDocumentType")));
    }
}
