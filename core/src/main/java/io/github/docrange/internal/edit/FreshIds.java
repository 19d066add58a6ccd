package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;

/** Gives copied content ids of its own. */
public final class FreshIds {
    private static final String[] WITH_IDS = RevisionElement.namesAnd("wp:docPr", "sdt", "p", "tr");
    private static final long ANY = Node.bitsFor(WITH_IDS);

    private FreshIds() {}

    /** Renumbers the revisions, drawings and controls that a node is or holds, and drops paragraph and row ids. */
    public static void give(Document document, Node copy) {
        for (Node node : copy.mayHold(ANY) ? NodeSearch.selfAndBelow(copy, WITH_IDS) : List.<Node>of()) {
            switch (node.name()) {
                case "p", "tr" -> node.set("w14:paraId", null).set("w14:textId", null);
                case "wp:docPr" -> node.set(":id", document.ids().drawing());
                case "sdt" -> {
                    Node id = node.at("sdtPr", "id");
                    if (id != null) {
                        id.set("val", document.ids().control());
                    }
                }
                default -> node.set("id", document.ids().annotation());
            }
        }
    }
}
