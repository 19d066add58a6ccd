package io.github.docrange.internal.footnotes;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows where Word allows a note's mark. It serves one batch, asked in document order before anything is changed. */
final class NoteSites {
    private static final Pattern GENERATED = Pattern.compile("\\s*(TOC|TOA|INDEX)\\b", Pattern.CASE_INSENSITIVE);
    private static final List<String> PLAIN_CONTROLS =
            List.of("text", "dropDownList", "comboBox", "date", "picture", "w14:checkbox");
    private static final long WRAPPERS = Node.bitsFor("sdt", "fldSimple", "fldChar");
    private static final String IN_PLAIN_CONTROL =
            "Word allows no note in a content control that holds only plain text";
    private static final String IN_GENERATED =
            "it lies in a table of contents or an index, which Word would write anew without the note";

    /** The start of each stretch that a generated field fills, and its end. */
    private final TreeMap<Integer, Integer> generated = new TreeMap<>();

    private int scannedTo;
    private @Nullable Atoms atoms;

    /** Says why no mark can take the place of a stretch, or gives null if one can. */
    @Nullable
    String objection(TextStory story, int from, int to) {
        if (story.kind() != StoryKind.BODY) {
            return "Word allows notes only in the body";
        }
        if (story.length() == 0) {
            return null;
        }
        Para para = story.paraAt(from);
        for (Node above = para.node().parent(); above != null; above = above.parent()) {
            if (isPlainControl(above)) {
                return IN_PLAIN_CONTROL;
            }
        }
        if (!para.node().mayHold(WRAPPERS) && !para.startsInField()) {
            return null;
        }
        if (atoms == null || atoms.get(0).para != para) {
            atoms = Atoms.read(para, para);
        }
        Atom first = atoms.get(Math.min(atoms.visibleAt(from), atoms.all().size() - 1));
        for (Node above = first.node; above != null && !above.is("p"); above = above.parent()) {
            boolean plain = isPlainControl(above);
            int[] extent = plain || (above.is("fldSimple") && isGenerated(above.attr("instr", "")))
                    ? atoms.extent(above)
                    : null;
            if (extent != null && (extent[0] < from || (from < to && to <= extent[1]))) {
                return plain ? IN_PLAIN_CONTROL : IN_GENERATED;
            }
        }
        return first.inField && liesInGenerated(para, from, to) ? IN_GENERATED : null;
    }

    private static boolean isPlainControl(Node node) {
        Node properties = node.is("sdt") ? node.child("sdtPr") : null;
        return properties != null && PLAIN_CONTROLS.stream().anyMatch(kind -> properties.child(kind) != null);
    }

    private static boolean isGenerated(CharSequence code) {
        return GENERATED.matcher(code).lookingAt();
    }

    private boolean liesInGenerated(Para para, int from, int to) {
        if (from >= scannedTo) {
            scanFieldsAround(para);
        }
        Map.Entry<Integer, Integer> field = from == to ? generated.lowerEntry(from) : generated.floorEntry(from);
        return field != null && from < field.getValue();
    }

    /** Reads the paragraphs from where the outermost field around one begins to where it ends. */
    private void scanFieldsAround(Para para) {
        Para first = para;
        while (first.startsInField() && first.previous() != null) {
            first = Objects.requireNonNull(first.previous());
        }
        Deque<Map.Entry<Integer, StringBuilder>> open = new ArrayDeque<>();
        boolean reached = false;
        for (Para at = first; at != null && !(reached && open.isEmpty()); at = at.next()) {
            for (Atom atom : Atoms.read(at, at).all()) {
                if (!atom.inField) {
                    open.clear();
                }
                if (atom.kind == Inline.Kind.FIELD_BEGIN) {
                    open.push(Map.entry(atom.start, new StringBuilder()));
                } else if (atom.kind == Inline.Kind.CODE && !open.isEmpty()) {
                    open.element().getValue().append(atom.node.text());
                } else if (atom.kind == Inline.Kind.FIELD_END && !open.isEmpty()) {
                    Map.Entry<Integer, StringBuilder> field = open.pop();
                    if (isGenerated(field.getValue())) {
                        generated.tailMap(field.getKey()).clear();
                        generated.put(field.getKey(), atom.start);
                    }
                }
            }
            reached |= at == para;
            scannedTo = at.end();
        }
    }
}
