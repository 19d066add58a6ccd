package io.github.docrange.internal.field;

import io.github.docrange.field.FieldCode;
import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.bookmark.DisplacedBookmarks;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.field.ContentsEntries.Entry;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.model.section.TextWidth;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rebuilds tables of contents: all are planned before any is written. An entry keeps the page number that it had. */
final class ContentsTables {
    /** The bookmark that an old entry led to, and the page that it showed. */
    private record Old(String bookmark, String page) {}

    private record Plan(LiveField table, List<Entry> entries, Map<Para, Old> old, Map<String, Node> layouts) {}

    private static final String NOTHING = "No table of contents entries found.";

    private final Document document;
    private final ContentsEntries chooser;
    private final List<Plan> plans = new ArrayList<>();

    ContentsTables(Document document) {
        this.document = document;
        chooser = new ContentsEntries(document);
    }

    /** Lists the fields in the result of another. */
    static List<FieldSite> inside(FieldSite table) {
        return FieldScan.read(table.story, table.para(), table.para()).stream()
                .filter(site -> liesIn(site, table.head))
                .toList();
    }

    void plan(LiveField table) {
        FieldSite site = table.site();
        List<Entry> entries = chooser.of(site);
        Map<Para, Old> old = new HashMap<>();
        for (FieldSite page : inside(site)) {
            BookmarkPair pair = page.type().equals("PAGEREF")
                    ? BookmarkIndex.of(document).find(page.words().argument(0))
                    : null;
            if (pair != null
                    && pair.story().length() > 0
                    && !page.result().isEmpty()
                    && !DisplacedBookmarks.of(document).contains(pair)) {
                old.put(
                        pair.story()
                                .paraAt(
                                        pair.textStart() < pair.span().end()
                                                ? pair.textStart()
                                                : pair.span().start()),
                        new Old(pair.name(), page.result()));
            }
        }
        Map<String, Node> layouts = new HashMap<>();
        for (Atom atom : site.resultAtoms()) {
            String style = atom.node.is("p") ? atom.node.val("pPr", "pStyle") : null;
            if (style != null && atom.node.at("pPr", "tabs") != null) {
                layouts.putIfAbsent(
                        style
                                + atom.para
                                        .content()
                                        .chars()
                                        .filter(c -> c == '\t')
                                        .count(),
                        atom.node.ensure("pPr").copy());
            }
        }
        plans.add(new Plan(table, entries, old, layouts));
    }

    /** Writes the planned tables, and gives them. */
    List<LiveField> write() {
        plans.forEach(this::write);
        return plans.stream()
                .map(Plan::table)
                .filter(table -> table.find() != null)
                .toList();
    }

    private void write(Plan plan) {
        FieldSite site = plan.table.find();
        if (site == null) {
            return;
        }
        CodeSyntax.Parsed words = site.words();
        String before = signature(site);
        int width = pageTabStop(site);
        String separator = words.value("p").isEmpty() ? "\t" : words.value("p");
        Content content = new Content();
        StringBuilder after = new StringBuilder();
        for (Entry entry : plan.entries) {
            Old old = entry.target().start() == entry.target().end()
                    ? null
                    : plan.old.get(entry.target().story().paraAt(entry.target().start()));
            String bookmark = old != null
                    ? old.bookmark
                    : BookmarkEdits.hidden(entry.target(), "_Toc").name();
            String page = old != null ? old.page : FieldMarkup.UNKNOWN;
            List<Node> runs = runs(entry, words.has("h"), separator, bookmark, page);
            if (words.has("h")) {
                Node link = Node.of("hyperlink").set("anchor", bookmark).set("history", "1");
                runs.forEach(link::append);
                content.ready(link);
            } else {
                runs.forEach(content::ready);
            }
            String line = entry.number() + entry.text() + (entry.paged() ? separator + page : "");
            Node layout = layout(entry, line, width, plan.layouts);
            content.mark(layout);
            after.append(line)
                    .append('\r')
                    .append(words.has("h") ? bookmark : "")
                    .append(layout.val("pStyle"));
        }
        if (plan.entries.isEmpty() && !before.equals(NOTHING)) {
            Results.write(List.of(new Results.Value(plan.table.site(), NOTHING)));
        } else if (!plan.entries.isEmpty() && !before.contentEquals(after)) {
            Results.write(plan.table, content);
        }
    }

    /** Spells the lines with their targets and styles, to tell whether a table is right already. */
    private static String signature(FieldSite site) {
        StringBuilder text = new StringBuilder();
        String anchor = "";
        for (Atom atom : site.resultAtoms()) {
            text.append(atom.text);
            Node link = atom.isVisible() ? Blocks.enclosing(atom.node, "hyperlink") : null;
            anchor = link == null ? anchor : link.attr("anchor", "");
            if (atom.node.is("p") && atom.isVisible()) {
                text.append(anchor).append(atom.node.val("pPr", "pStyle"));
                anchor = "";
            }
        }
        return text.toString();
    }

    private List<Node> runs(Entry entry, boolean linked, String separator, String bookmark, String page) {
        List<Node> runs = new ArrayList<>();
        Node rPr = linked
                ? Node.of("rPr", Node.of("rStyle", StyleDefinitions.of(document).id("Hyperlink")))
                : null;
        if (!entry.number().isEmpty()) {
            runs.add(FieldMarkup.run(rPr, Content.runChildren(entry.number().replace("\t", ""))));
        }
        if (entry.number().endsWith("\t")) {
            runs.add(Node.of("r", Node.of("tab")));
        }
        runs.addAll(EntryText.runs(entry.text(), entry.target(), rPr));
        if (entry.paged()) {
            List<Node> leaves = new ArrayList<>(Content.runChildren(separator));
            leaves.addAll(FieldMarkup.opening(
                    FieldCode.of("PAGEREF").withArgument(bookmark).withSwitch("h")));
            leaves.addAll(Content.runChildren(page));
            leaves.add(SimpleFields.fieldChar("end"));
            leaves.forEach(leaf -> runs.add(Node.of("r", Node.of("rPr", Node.of("webHidden")), leaf)));
        }
        return runs;
    }

    /** Gives the properties that a like line of the old table had, or else tab stops for the number and the page. */
    private Node layout(Entry entry, String line, int width, Map<String, Node> old) {
        StyleSheet styles = StyleSheet.of(document);
        Node style =
                StyleDefinitions.of(document).require(entry.level() == 0 ? "table of figures" : "toc " + entry.level());
        String id = style.attr("styleId", "");
        Node known = old.get(id + line.chars().filter(c -> c == '\t').count());
        if (known != null) {
            return PropertyCopies.of(known);
        }
        Node properties = Node.of("pPr", Node.of("pStyle", id));
        if (styles.chain(style).stream().noneMatch(it -> it.at("pPr", "tabs") != null)) {
            boolean strict = document.parts().isStrict();
            Node tabs = properties.ensure("tabs");
            if (entry.number().endsWith("\t")) {
                int position = 220 * Math.max(0, entry.level() - 1)
                        + 220 * ((entry.number().length() + 3) / 2);
                tabs.append(Node.of("tab", strict ? "start" : "left").set("pos", position));
            }
            tabs.append(Node.of("tab", strict ? "end" : "right")
                    .set("leader", "dot")
                    .set("pos", width));
        }
        return properties;
    }

    /** Gives the position, in twips, of the tab stop for page numbers. Outside a cell Word puts it just short of the margin. */
    private static int pageTabStop(FieldSite table) {
        Node paragraph = table.para().node();
        return Math.max(720, TextWidth.at(table.story, paragraph) - (TextWidth.inCell(paragraph) > 0 ? 0 : 10));
    }

    private static boolean liesIn(FieldSite site, Node head) {
        return site.parent != null && (site.parent.head == head || liesIn(site.parent, head));
    }
}
