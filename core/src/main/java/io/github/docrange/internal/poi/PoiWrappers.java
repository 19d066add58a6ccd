package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFSDT;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;

/** Keeps what POI's objects remember of one part's XML true. A wrapper lasts as long as its element. */
final class PoiWrappers {
    private final NodePairs twins;
    private final POIXMLDocumentPart model;

    /** Where each long list was last changed, since the next change is mostly near. */
    private final IdentityHashMap<List<Object>, Integer> recent = new IdentityHashMap<>();

    private Set<NodePair> toList = new LinkedHashSet<>();
    private Set<NodePair> toRead = new LinkedHashSet<>();
    private Set<NodePair> tables = new LinkedHashSet<>();
    private boolean sectionChanged;

    PoiWrappers(NodePairs twins, POIXMLDocumentPart model) {
        this.twins = twins;
        this.model = model;
    }

    static IdentityHashMap<XmlObject, XWPFRun> runsOf(NodePair leaf) {
        IdentityHashMap<XmlObject, XWPFRun> runs = new IdentityHashMap<>();
        if (leaf.wrapper instanceof XWPFParagraph paragraph) {
            paragraph.getRuns().forEach(run -> runs.put(run.getCTR(), run));
        }
        return runs;
    }

    /** Gives a wrapper for a paragraph at or in a leaf, which is a new one if POI lists none. */
    XWPFParagraph paragraph(NodePair leaf, PoiElement paragraph) {
        return paragraph.equals(leaf.element) && leaf.wrapper instanceof XWPFParagraph listed
                ? listed
                : new XWPFParagraph((CTP) paragraph.typed(), Objects.requireNonNull(bodyAround(leaf)));
    }

    void added(NodePair twin) {
        touch(twin);
        for (WrapperList shelf : shelvesFor(twin)) {
            twin.wrapper = twin.wrapper != null ? twin.wrapper : wrap(twin, twin.up());
            int index = indexFor(twin, shelf);
            if (index < 0 || twin.wrapper == null) {
                toList.add(twin.up());
            } else {
                shelf.items().add(index, twin.wrapper);
            }
        }
        list(twin);
    }

    void removed(NodePair twin) {
        touch(twin);
        for (WrapperList shelf : shelvesFor(twin)) {
            int index = twin.wrapper == null ? -1 : find(shelf, twin.wrapper);
            if (index >= 0) {
                shelf.items().remove(index);
            }
        }
    }

    void changed(NodePair leaf) {
        touch(leaf);
        toRead.add(leaf);
    }

    /** Notes that any of a container's children may have come or gone. */
    void rearranged(NodePair container) {
        toList.add(container);
        toList.add(owner(container));
        sectionChanged |= container.is("body");
        touchTable(container);
    }

    void finish() {
        for (NodePair twin : toRead) {
            if (!twin.dropped && twin.is("sdt")) {
                // A control's wrapper has a copy of its title and tag.
                removed(twin);
                twin.wrapper = null;
                added(twin);
            }
        }
        toList.stream().filter(twin -> !twin.dropped).toList().forEach(this::list);
        for (NodePair twin : toRead) {
            if (!twin.dropped && twin.wrapper instanceof XWPFParagraph paragraph) {
                readRuns(paragraph, twin.node);
            } else if (!twin.dropped && twin.is("docDefaults") && model instanceof XWPFStyles styles) {
                readDefaults(styles);
            }
        }
        tables.forEach(this::readText);
        if (sectionChanged && model instanceof XWPFDocument poi) {
            PoiParts.readHeaderPolicy(poi);
        }
        sectionChanged = false;
        toList = new LinkedHashSet<>();
        toRead = new LinkedHashSet<>();
        tables = new LinkedHashSet<>();
    }

    private void touch(NodePair twin) {
        NodePair parent = twin.up();
        sectionChanged |= twin.is("sectPr");
        if (parent.wrapper instanceof XWPFSDT) {
            toRead.add(parent);
        } else if (twin.is("docDefaults")) {
            toRead.add(twin);
        } else if (twin.is("body")) {
            toList.add(parent);
        } else if (twin.container && owner(parent).is("tbl") && !(twin.is("tr") && parent.is("tbl"))) {
            toList.add(owner(parent));
        }
        touchTable(twin);
    }

    private void touchTable(NodePair twin) {
        for (NodePair at = twin; at != null; at = at.parent) {
            at.line = null;
            if (at.is("tbl")) {
                tables.add(at);
                return;
            }
        }
    }

    /** Gives the container whose wrapper lists a container's children: a table lists the rows in its controls too. */
    private static NodePair owner(NodePair container) {
        NodePair at = container;
        while (isEnvelope(at)) {
            at = at.up();
        }
        return at.is("tbl") ? at : container;
    }

    private static boolean isEnvelope(NodePair twin) {
        return twin.is("sdt") || twin.is("sdtContent") || twin.is("customXml");
    }

    private List<NodePair> members(NodePair container) {
        List<NodePair> members = new ArrayList<>();
        boolean rows = owner(container).is("tbl");
        for (NodePair child : twins.childrenOf(container)) {
            if (rows && isEnvelope(child)) {
                members.addAll(members(child));
            } else {
                members.add(child);
            }
        }
        return members;
    }

    private static List<WrapperList> shelvesFor(NodePair twin) {
        List<WrapperList> shelves = WrapperList.of(twin.up().wrapper);
        shelves.removeIf(shelf -> !shelf.names().contains(twin.name));
        return shelves;
    }

    /** Gives the place of a new wrapper, or -1 if its neighbours do not tell. */
    private int indexFor(NodePair twin, WrapperList shelf) {
        for (Node node = twin.node.previous(); node != null; node = node.previous()) {
            NodePair before = twins.of(node);
            if (before != null && twin.is("tr") && isEnvelope(before)) {
                return -1;
            } else if (before != null && before.wrapper != null && shelf.names().contains(before.name)) {
                int index = find(shelf, before.wrapper);
                return index < 0 ? -1 : index + 1;
            }
        }
        return 0;
    }

    private int find(WrapperList shelf, Object wrapper) {
        int index = shelf.indexOf(wrapper, recent.getOrDefault(shelf.items(), 0));
        if (index > 100) {
            recent.put(shelf.items(), index);
        }
        return index;
    }

    /** Gives each child of a container its wrapper, POI's own if it has one, and fills the container's lists. */
    private void list(NodePair container) {
        if (!container.container) {
            return;
        }
        if (container.parent == null && !(model instanceof XWPFDocument)) {
            container.wrapper = model;
        }
        List<WrapperList> shelves = WrapperList.of(container.wrapper);
        IdentityHashMap<XmlObject, Object> listed = new IdentityHashMap<>();
        shelves.forEach(shelf -> shelf.items().forEach(item -> listed.put(WrapperList.xmlOf(item), item)));
        List<NodePair> members = members(container);
        for (NodePair member : members) {
            Object wrapper = member.wrapper;
            if (member.is("body") && model instanceof XWPFDocument) {
                wrapper = model;
            } else if (member.is("sdtContent") && container.wrapper instanceof XWPFSDT control) {
                wrapper = control.getContent();
            } else if (shelves.stream().anyMatch(shelf -> shelf.names().contains(member.name))) {
                wrapper = listed.getOrDefault(member.element.typed(), wrapper);
                wrapper = wrapper != null ? wrapper : wrap(member, container);
            }
            if (wrapper != member.wrapper) {
                member.wrapper = wrapper;
                list(member);
            }
        }
        for (WrapperList shelf : shelves) {
            List<Object> content = new ArrayList<>();
            for (NodePair member : members) {
                if (member.wrapper != null && shelf.names().contains(member.name)) {
                    content.add(member.wrapper);
                }
            }
            WrapperList.refill(shelf.items(), content);
        }
    }

    private static @Nullable Object wrap(NodePair twin, NodePair owner) {
        return WrapperList.wrap(twin.element.typed(), owner.wrapper, bodyAround(owner));
    }

    private static @Nullable IBody bodyAround(NodePair twin) {
        for (NodePair at = twin; at != null; at = at.parent) {
            if (at.wrapper instanceof IBody body) {
                return body;
            }
        }
        return null;
    }

    /** Lists a paragraph's runs again. Those that are still there keep their wrappers. */
    private static void readRuns(XWPFParagraph paragraph, Node node) {
        IdentityHashMap<XmlObject, XWPFRun> old = new IdentityHashMap<>();
        paragraph.getRuns().forEach(run -> old.put(run.getCTR(), run));
        Map<String, List<Object>> lists = new HashMap<>();
        for (String field : List.of("runs", "iruns")) {
            lists.put(field, PoiInternals.list(paragraph, field));
            PoiInternals.set(paragraph, field, new ArrayList<>());
        }
        try {
            PoiInternals.buildRuns(paragraph);
        } finally {
            lists.forEach((field, list) -> {
                List<Object> fresh = PoiInternals.list(paragraph, field);
                fresh.replaceAll(
                        item -> item instanceof XWPFRun run ? keep(old.getOrDefault(run.getCTR(), run), run) : item);
                WrapperList.refill(list, fresh);
                PoiInternals.set(paragraph, field, list);
            });
        }
        StringBuilder notes = PoiInternals.get(paragraph, "footnoteText", StringBuilder.class);
        notes.setLength(0);
        if (node.mayHold("footnoteReference", "endnoteReference")) {
            notes.append(new XWPFParagraph(paragraph.getCTP(), paragraph.getBody()).getFootnoteText());
        }
    }

    /** Prefers the old wrapper of a run, unless it remembers pictures, which may have changed. */
    private static XWPFRun keep(XWPFRun old, XWPFRun fresh) {
        boolean plain = Stream.of(old, fresh)
                .allMatch(run -> run.getEmbeddedPictures().isEmpty()
                        && run.getEmbeddedCharts().isEmpty());
        return plain && old.getPictureText().equals(fresh.getPictureText()) ? old : fresh;
    }

    private static void readDefaults(XWPFStyles styles) {
        List<Object> list = PoiInternals.list(styles, "listStyle");
        int count = list.size();
        styles.setStyles(styles.getCtStyles());
        list.subList(count, list.size()).clear();
    }

    /** Works out what {@code XWPFTable.getText} gives: a line for each row, with tabs between its paragraphs. */
    private void readText(NodePair table) {
        if (table.dropped || !(table.wrapper instanceof XWPFTable wrapper)) {
            return;
        }
        StringBuilder text = PoiInternals.get(wrapper, "text", StringBuilder.class);
        text.setLength(0);
        for (NodePair member : members(table)) {
            if (member.wrapper instanceof XWPFTableRow row) {
                member.line = member.line != null ? member.line : line(row);
                text.append(member.line);
            }
        }
    }

    private static String line(XWPFTableRow row) {
        StringBuilder line = new StringBuilder();
        for (XWPFTableCell cell : row.getTableCells()) {
            for (XWPFParagraph paragraph : cell.getParagraphs()) {
                line.append(line.isEmpty() ? "" : "\t").append(paragraph.getText());
            }
        }
        return line.isEmpty() ? "" : line.append('\n').toString();
    }
}
