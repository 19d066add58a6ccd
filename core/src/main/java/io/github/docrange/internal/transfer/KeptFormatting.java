package io.github.docrange.internal.transfer;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives imported content directly what its styles cannot give it: a list of its own, and whatever it inherited in the source and
 * would not inherit in the target. That is little, because the imported styles carry most differences.
 */
final class KeptFormatting {
    /** A paragraph's present properties, or with a {@code change} those that a revision recorded, with what they came to in the source. */
    private record ParagraphBefore(
            Node paragraph,
            @Nullable Node change,
            @Nullable PropertySet inherited,
            @Nullable Node style,
            Numbering.@Nullable Use list) {}

    /** What inherits run properties: a run, a revision of its properties, or for a paragraph's mark the paragraph. */
    private record RunBefore(Node paragraph, Node holder, PropertySet inherited) {}

    private record Pair(PropertySet wanted, PropertySet present) {}

    private final Formats source;
    private final Formats target;
    private final StyleImport styles;
    private final boolean keepsLook;
    private final Consumer<Node> fitting;
    private final Map<Pair, Map<String, Node>> differences = new HashMap<>();
    private final Set<String> unnumberedStyles = new TreeSet<>();

    /** Makes the step. Unless it {@code keepsLook}, it only keeps the numbers of lists. */
    KeptFormatting(Formats source, Formats target, StyleImport styles, boolean keepsLook, Consumer<Node> fitting) {
        this.source = source;
        this.target = target;
        this.styles = styles;
        this.keepsLook = keepsLook;
        this.fitting = fitting;
    }

    /** Runs the import of the styles in a copy, which is in no tree yet, and then makes up for what that has changed. */
    void around(Node copy, Runnable importOfStyles) {
        List<ParagraphBefore> paragraphs = new ArrayList<>();
        List<RunBefore> runs = new ArrayList<>();
        for (Node paragraph : copy.descendants("p")) {
            paragraphs.add(read(paragraph, null));
            Node change = paragraph.at("pPr", "pPrChange");
            if (change != null) {
                paragraphs.add(read(paragraph, change));
            }
            if (keepsLook) {
                readRun(paragraph, paragraph, runs);
                readRuns(paragraph, paragraph, runs);
            }
        }
        List<Node> plainTables = keepsLook
                ? copy.descendants("tbl").stream().filter(this::hasDefaultStyle).toList()
                : List.of();
        importOfStyles.run();
        Node tableStyle = StyleSheet.of(source.document()).defaultOf("table");
        plainTables.forEach(table -> keepDefault(table, "tblPr", "tblStyle", tableStyle));
        // All styles and lists are added first, since adding one makes the target's formatting be worked out again.
        paragraphs.forEach(before -> keepDefault(holderOf(before), "pPr", "pStyle", before.style));
        paragraphs.forEach(this::importList);
        paragraphs.forEach(this::restore);
        runs.forEach(before -> addDifferences(
                before.inherited,
                target.underRun(before.paragraph, runProperties(before.holder)),
                () -> (before.holder.is("p") ? before.holder.ensure("pPr") : before.holder).ensure("rPr")));
    }

    /** Reports the paragraphs whose style numbered them in the source, and does not in the target. */
    void reportLostNumbers(Span imported) {
        if (!unnumberedStyles.isEmpty()) {
            imported.report(
                    DiagnosticKind.FORMATTING_LOST,
                    "In " + imported.story().place(imported.start(), imported.end())
                            + ", paragraphs have lost their numbers, since these styles of the target have none: \""
                            + String.join("\", \"", unnumberedStyles) + "\".");
        }
    }

    private ParagraphBefore read(Node paragraph, @Nullable Node change) {
        Node pPr = (change != null ? change : paragraph).child("pPr");
        StyleSheet sheet = StyleSheet.of(source.document());
        Node style = sheet.orDefault(pPr == null ? null : pPr.val("pStyle"), "paragraph");
        return new ParagraphBefore(
                paragraph,
                change,
                keepsLook ? source.underParagraph(paragraph, pPr) : null,
                keepsLook && style == sheet.defaultOf("paragraph") ? style : null,
                Numbering.of(source.document()).use(pPr));
    }

    private void readRuns(Node paragraph, Node parent, List<RunBefore> runs) {
        for (Node child = parent.first(); child != null; child = child.next()) {
            if (child.is("r")) {
                readRun(paragraph, child, runs);
            }
            if (!Inline.isProperty(child) && !child.is("txbxContent")) {
                readRuns(paragraph, child, runs);
            }
        }
    }

    private void readRun(Node paragraph, Node holder, List<RunBefore> runs) {
        Node rPr = runProperties(holder);
        runs.add(new RunBefore(paragraph, holder, source.underRun(paragraph, rPr)));
        Node change = rPr == null ? null : rPr.child("rPrChange");
        if (change != null) {
            readRun(paragraph, change, runs);
        }
    }

    private static @Nullable Node runProperties(Node holder) {
        return holder.is("p") ? holder.at("pPr", "rPr") : holder.child("rPr");
    }

    private static Node holderOf(ParagraphBefore before) {
        return before.change != null ? before.change : before.paragraph;
    }

    private boolean hasDefaultStyle(Node table) {
        StyleSheet sheet = StyleSheet.of(source.document());
        return sheet.orDefault(table.val("tblPr", "tblStyle"), "table") == sheet.defaultOf("table");
    }

    /** Names the style that takes the place of the source's default style, unless that is the target's default. */
    private void keepDefault(Node holder, String properties, String reference, @Nullable Node style) {
        String id = style == null ? null : styles.importStyle(style);
        StyleSheet sheet = StyleSheet.of(target.document());
        if (style != null && id != null && sheet.byId(id) != sheet.defaultOf(StyleSheet.type(style))) {
            holder.ensure(properties).put(Node.of(reference, id));
        }
    }

    private void importList(ParagraphBefore before) {
        if (before.list != null && !staysInListOfStyle(before, before.list)) {
            styles.lists().importList(Integer.toString(before.list.definition().numId()));
        }
    }

    /** Tells whether an item may stay in the list that its style has in the target, or in none if that has none. */
    private boolean staysInListOfStyle(ParagraphBefore before, Numbering.Use original) {
        Node pPr = holderOf(before).child("pPr");
        Numbering.Use now = Numbering.of(target.document()).use(pPr);
        if (pPr != null && pPr.at("numPr", "numId") != null) {
            return false;
        } else if (now == null) {
            return !keepsLook;
        }
        return ListImport.hasOnlyBullets(now.definition())
                && (!keepsLook
                        || (ListImport.hasOnlyBullets(original.definition()) && now.level() == original.level()));
    }

    private void restore(ParagraphBefore before) {
        Node holder = holderOf(before);
        PropertySet wanted = before.inherited;
        Numbering.Use now = Numbering.of(target.document()).use(holder.child("pPr"));
        String list = null;
        if (before.list == null) {
            list = keepsLook && now != null ? "0" : null;
        } else if (!staysInListOfStyle(before, before.list)) {
            list = styles.lists()
                    .importList(Integer.toString(before.list.definition().numId()));
            list = now != null
                            && list.equals(Integer.toString(now.definition().numId()))
                            && (!keepsLook || now.level() == before.list.level())
                    ? null
                    : list;
        } else if (now == null && before.change == null && !before.list.format().isBullet()) {
            Node style = StyleSheet.of(target.document()).orDefault(holder.val("pPr", "pStyle"), "paragraph");
            unnumberedStyles.add(style == null ? "Normal" : StyleSheet.name(style));
        }
        if (list != null) {
            // The indents of a list that a paragraph names itself win over its style's, so these are made up for below.
            wanted = wanted != null ? wanted : target.underParagraph(before.paragraph, holder.child("pPr"));
            Node numPr = holder.ensure("pPr").ensure("numPr");
            numPr.put(Node.of("ilvl").set("val", before.list == null ? 0 : before.list.level()));
            numPr.put(Node.of("numId", list));
        }
        if (wanted != null) {
            addDifferences(
                    wanted, target.underParagraph(before.paragraph, holder.child("pPr")), () -> holder.ensure("pPr"));
        }
    }

    private void addDifferences(PropertySet wanted, PropertySet present, Supplier<Node> properties) {
        Map<String, Node> settings =
                differences.computeIfAbsent(new Pair(wanted, present), absent -> wanted.differencesFrom(present));
        if (!settings.isEmpty()) {
            PropertySettings.addMissing(properties.get(), settings, fitting);
        }
    }
}
