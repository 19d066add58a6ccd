package io.github.docrange.internal.poi;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xwpf.usermodel.IRunBody;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;

/** One part that POI holds as an XML tree, with ours. */
final class PartMirror {
    /** Each look pays for comparing this many twins, so that comparing whole parts costs a constant for each. */
    private static final int ALLOWANCE = 32;

    /** A new mirror has paid for this many whole comparisons. */
    private static final int ADVANCE = 4;

    final Part part;
    final OutgoingChanges outflow;
    final POIXMLDocumentPart model;
    private final NodePairs twins = new NodePairs();
    private final PoiWrappers wrappers;
    private final IncomingChanges inflow;
    private NodePair root;
    private XmlCursor.ChangeStamp stamp;

    /** The paragraphs whose runs were handed out lately, where a change is most likely. */
    private Set<NodePair> lent = new LinkedHashSet<>();

    private Set<NodePair> lentLast = new LinkedHashSet<>();
    private long credit;

    /** Whether POI's tree may have changes that have not been looked for. */
    private boolean unsure;

    /** Whether POI's tree changed while one of our changes was under way. */
    private boolean overdue;

    PartMirror(Document document, Part part, POIXMLDocumentPart model, PoiElement top) {
        this.part = part;
        this.model = model;
        wrappers = new PoiWrappers(twins, model);
        outflow = new OutgoingChanges(part, twins, wrappers);
        inflow = new IncomingChanges(twins, wrappers, new FromPoi(document, part));
        root = twins.addEqual(part.root(), top, null);
        wrappers.rearranged(root);
        wrappers.finish();
        stamp = stampOf(root);
        credit = (long) ADVANCE * twins.count();
    }

    boolean hasNews() {
        return overdue || stamp.hasChanged();
    }

    boolean isUnsure() {
        return unsure || hasNews();
    }

    /** Notices a tree that was swapped for another, as by {@code XWPFStyles.setStyles}. */
    void checkRoot() {
        PoiElement top = PoiParts.rootOf(model);
        if (top != null && !top.equals(root.element)) {
            twins.forget(root);
            root = twins.add(part.root(), top, null);
            overdue = true;
        }
    }

    /**
     * Takes in the changes to runs that were handed out, if comparing the whole part is not paid for.
     *
     * @return whether that accounts for the news
     */
    boolean takeLikelyChanges() {
        credit += ALLOWANCE;
        if (credit >= twins.count() || overdue) {
            return false;
        }
        boolean found = false;
        boolean relationships = false;
        for (NodePair leaf : lent) {
            if (!leaf.dropped && leaf.isInPlace() && inflow.check(leaf)) {
                found = true;
                relationships |= lacksRelationship(leaf.node);
            }
        }
        unsure = true;
        settled();
        return found && !relationships;
    }

    void takeAllChanges() {
        credit = Math.max(0, credit - twins.count());
        inflow.scan(root);
        unsure = false;
        settled();
    }

    /** Takes in the changes to the leaf around a node. */
    void takeChangesAround(Node node) {
        NodePair leaf = twins.around(node);
        if (isUnsure() && leaf != null && !leaf.container && leaf.isInPlace() && inflow.check(leaf)) {
            ownChange(wrappers::finish);
        }
    }

    @Nullable
    NodePair conflict() {
        return isUnsure() ? outflow.conflict() : null;
    }

    void showOurChanges() {
        ownChange(() -> outflow.flush(root));
    }

    /** Gives POI's wrappers for runs of ours, and keeps the pairs together from now on. */
    List<XWPFRun> lend(List<Node> runs) {
        lentLast = new LinkedHashSet<>();
        Map<NodePair, IdentityHashMap<XmlObject, XWPFRun>> listed = new HashMap<>();
        Set<Node> pinned = new HashSet<>();
        List<XWPFRun> result = new ArrayList<>();
        for (Node run : runs) {
            NodePair leaf = Objects.requireNonNull(twins.around(run));
            if (!(pin(leaf, run, pinned).typed() instanceof CTR typed)) {
                throw new DocException(
                        "Cannot give POI's runs for this text in " + part.name() + ": it lies in markup, such"
                                + " as a text box, for which POI has no runs. Format it through its Range.");
            }
            XWPFRun wrapper = listed.computeIfAbsent(leaf, PoiWrappers::runsOf).get(typed);
            if (wrapper == null) {
                Node paragraph = Objects.requireNonNull(run.ancestor("p"));
                wrapper = new XWPFRun(typed, (IRunBody) wrappers.paragraph(leaf, pin(leaf, paragraph, pinned)));
            }
            result.add(wrapper);
            lentLast.add(leaf);
        }
        lent.addAll(lentLast);
        return result;
    }

    /** Finds a node's element in a leaf on which both sides agree. {@code done} has the parents already gone through. */
    private static PoiElement pin(NodePair leaf, Node node, Set<Node> done) {
        if (node == leaf.node) {
            return leaf.element;
        }
        if (done.add(node.up())) {
            Iterator<PoiElement> elements =
                    pin(leaf, node.up(), done).children().iterator();
            ChildPairing.childrenOf(node.up()).forEach(child -> leaf.pin(child, elements.next()));
        }
        return Objects.requireNonNull(leaf.pins.get(node));
    }

    private boolean lacksRelationship(Node leaf) {
        return NodeSearch.withRelationships(leaf, true).stream()
                .anyMatch(node -> NodeSearch.relationshipAttributes(node).stream()
                        .anyMatch(key -> part.relationships().get(node.attr(key, "")) == null));
    }

    private void ownChange(Runnable change) {
        overdue = hasNews();
        change.run();
        stamp = stampOf(root);
    }

    private void settled() {
        wrappers.finish();
        lent = new LinkedHashSet<>(lentLast);
        overdue = false;
        stamp = stampOf(root);
    }

    private static XmlCursor.ChangeStamp stampOf(NodePair twin) {
        try (XmlCursor cursor = twin.element.cursor()) {
            return cursor.getDocChangeStamp();
        }
    }
}
