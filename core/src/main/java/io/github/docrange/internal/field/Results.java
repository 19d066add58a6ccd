package io.github.docrange.internal.field;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Direction;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.LeafEdits;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the results of fields. */
final class Results {
    /** A stretch of a result, with the {@code w:rPr} that it has at its source. */
    record FormattedPiece(String text, @Nullable Node runProperties) {}

    /** A new result for a field. The pieces, if there are any, give the same text cut up by its formatting. */
    record Value(FieldSite site, String text, List<FormattedPiece> pieces) {
        Value(FieldSite site, String text) {
            this(site, text, List.of());
        }
    }

    /** Holds the place of a result while the editor splits or joins paragraphs. */
    private static final String STAND_IN = "\uE000";

    private Results() {}

    /** Writes results, given in the order of their fields, none of which lies in the result of another. */
    static void write(List<Value> values) {
        Map<TextStory, List<Value>> inline = new LinkedHashMap<>();
        List<Runnable> others = new ArrayList<>();
        for (Value value : values) {
            FieldSite site = value.site;
            boolean breaks = value.text.indexOf('\r') >= 0 && !site.hidden;
            if (breaks || site.hasParagraphsInResult() || needsRespelling(site)) {
                LiveField field = new LiveField(site);
                others.add(() -> writeAlone(field, value, breaks));
            } else {
                inline.computeIfAbsent(site.story, story -> new ArrayList<>()).add(value);
            }
        }
        // Text boxes come last in the list and are written first, since a new result in the story around one may remove
        // it.
        List<TextStory> stories = new ArrayList<>(inline.keySet());
        Collections.reverse(stories);
        stories.forEach(story -> writeInline(story, inline.getOrDefault(story, List.of())));
        others.forEach(Runnable::run);
    }

    /** Writes a result that may have paragraphs, links and fields. */
    static void write(LiveField field, Content content) {
        FieldSite site = collapse(field);
        writeInline(site.story, List.of(new Value(site, STAND_IN)));
        site = field.site();
        Editor.apply(site.story, Edit.replace(site.start(), site.end(), content));
    }

    /** Adds content at the start or the end of a field's result. At that position the editor would put it outside the field. */
    static void insert(LiveField field, Content content, boolean atStart) {
        if (field.site().isSimple()) {
            SimpleFields.makeComplex(field.site().head);
        }
        FieldSite site = field.site();
        int at = atStart ? site.start() : site.end();
        LeafEdits leaves = new LeafEdits(site.story);
        site.story.edit(() -> {
            Node standIn = FieldMarkup.run(null, Content.runChildren(STAND_IN));
            if (atStart) {
                leaves.putAfter(site.atoms.get(site.separator).node, standIn);
            } else {
                leaves.putBefore(site.atoms.get(site.last).node, standIn);
            }
            Splices splices = new Splices();
            splices.add(at, at, STAND_IN.length());
            return splices;
        });
        Editor.apply(site.story, Edit.replace(at, at + STAND_IN.length(), content));
    }

    /** Gives a field in a form that can be edited leaf by leaf: its result in one paragraph, and complex if tracked. */
    static FieldSite collapse(LiveField field) {
        FieldSite site = trackable(field);
        if (site.hasParagraphsInResult() && site.start() < site.end()) {
            Editor.apply(site.story, Edit.replace(site.start(), site.end(), new Content().text(STAND_IN, rPr -> {})));
        }
        return field.site();
    }

    /** Gives a field in a form whose changes can be tracked. Word cannot track a simple field, so that is made complex. */
    static FieldSite trackable(LiveField field) {
        if (needsRespelling(field.site())) {
            SimpleFields.makeComplex(field.site().head);
        }
        return field.site();
    }

    private static void writeAlone(LiveField field, Value value, boolean breaks) {
        if (field.find() != null && breaks) {
            Content content = value.pieces.isEmpty() ? new Content().text(value.text, rPr -> {}) : new Content();
            for (FormattedPiece piece : value.pieces) {
                Node wanted = runProperties(field.site(), piece);
                content.text(piece.text, rPr -> {
                    rPr.clear();
                    wanted.children().forEach(property -> rPr.append(property.copy()));
                });
            }
            write(field, content);
        } else if (field.find() != null) {
            FieldSite site = collapse(field);
            writeInline(site.story, List.of(new Value(site, value.text, value.pieces)));
        }
    }

    private static boolean needsRespelling(FieldSite site) {
        return site.isSimple() && site.story.document().isTracking();
    }

    private static void writeInline(TextStory story, List<Value> values) {
        LeafEdits leaves = new LeafEdits(story);
        story.edit(() -> {
            Splices splices = new Splices();
            for (Value value : values) {
                put(value, leaves);
                if (!value.site.hidden) {
                    splices.add(value.site.start(), value.site.end(), value.text.length());
                }
            }
            return splices;
        });
        leaves.finish();
    }

    private static void put(Value value, LeafEdits leaves) {
        FieldSite site = value.site;
        String text = value.text;
        Node rPr = runProperties(site);
        List<Node> runs = value.pieces.isEmpty()
                ? plainRuns(site, text, rPr)
                : value.pieces.stream()
                        .map(piece -> run(site, piece.text, runProperties(site, piece)))
                        .toList();
        if (site.isSimple()) {
            // A run with nothing in it would leave the field without a place in the text.
            runs.forEach(run -> site.head.append(text.isEmpty() ? run.append(Atoms.textNode("")) : run));
        } else {
            Node end = site.atoms.get(site.last).node;
            if (site.separator < 0) {
                leaves.putBefore(end, FieldMarkup.run(rPr, List.of(SimpleFields.fieldChar("separate"))));
            }
            if (!text.isEmpty()) {
                runs.forEach(run -> leaves.putBefore(end, run));
            }
        }
        leaves.remove(site.resultAtoms());
    }

    /** Text that brings no formatting of its own is marked by its script and direction, as any new text is. */
    private static List<Node> plainRuns(FieldSite site, String text, @Nullable Node rPr) {
        return text.isEmpty() || site.hidden
                ? List.of(run(site, text, rPr))
                : Direction.runs(
                        new Content.Text(text.replace('\r', Marks.LINE_BREAK), null),
                        rPr == null ? null : PropertyCopies.of(rPr));
    }

    private static Node run(FieldSite site, String text, @Nullable Node rPr) {
        return FieldMarkup.run(
                rPr,
                site.hidden && !site.isSimple()
                        ? List.of(FieldMarkup.instruction(text.replaceAll("[\\x00-\\x1F]", " ")))
                        : Content.runChildren(text.replace('\r', Marks.LINE_BREAK)));
    }

    /** Gives the formatting for a piece of a result: that of the field itself, overridden by that of the piece's source. */
    private static Node runProperties(FieldSite site, FormattedPiece piece) {
        Node own = site.atoms.get(site.first).runProperties();
        Node rPr = own == null ? Node.of("rPr") : own.copy();
        if (piece.runProperties != null) {
            piece.runProperties.children().forEach(property -> rPr.put(property.copy()));
        }
        return PropertyCopies.withoutRevisions(rPr);
    }

    /**
     * Gives the run properties for a new result: those of the old result, or those of the code if there was no result or
     * the code has CHARFORMAT.
     */
    static @Nullable Node runProperties(FieldSite site) {
        boolean asCode = !site.isSimple() && site.words().values("*").stream().anyMatch("CHARFORMAT"::equalsIgnoreCase);
        for (Atom atom : asCode ? List.<Atom>of() : site.resultAtoms()) {
            if (atom.kind == Kind.TEXT || atom.kind == Kind.OBJECT) {
                return atom.runProperties();
            }
        }
        for (Atom atom : site.isSimple() ? List.<Atom>of() : site.codeAtoms()) {
            if (atom.kind == Kind.CODE && !atom.node.text().isBlank()) {
                return atom.runProperties();
            }
        }
        return site.atoms.get(site.first).runProperties();
    }
}
