package io.github.docrange.internal.footnotes;

import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells where Word allows a note's mark. Use one instance for one batch of edits, and ask it in document order before
 * anything is changed.
 */
final class NoteSites {
    private static final Pattern GENERATED = Pattern.compile("\\s*(TOC|TOA|INDEX)\\b", Pattern.CASE_INSENSITIVE);

    private static final long WRAPPERS = Node.bitsFor("sdt", "fldSimple", "fldChar");
    private static final String IN_PLAIN_CONTROL =
            "Word allows no note in a content control that holds only plain text";
    private static final String IN_GENERATED =
            "it lies in a table of contents or an index, which Word would write anew without the note";

    /** The start of each stretch that a generated field fills, and its end. */
    private final TreeMap<Integer, Integer> generated = new TreeMap<>();

    private int scannedTo;
    private final AtomsReader reader = AtomsReader.ofCopies();

    /** Says why no mark can take the place of a stretch, or gives null if one can. */
    @Nullable
    String objection(TextStory story, int from, int to) {
        return objection(story, from, to, false);
    }

    /**
     * Says why no mark can take the place of a stretch, or gives null if one can.
     *
     * @param withControl whether a control that holds exactly the stretch goes too, and so is no obstacle
     */
    @Nullable
    String objection(TextStory story, int from, int to, boolean withControl) {
        if (story.kind() != StoryKind.BODY) {
            return "Word allows notes only in the body";
        }
        if (story.length() == 0) {
            return null;
        }
        Para para = story.paraAt(from);
        for (Node above = para.node().parent(); above != null; above = above.parent()) {
            if (Controls.holdsOneValue(above)) {
                return IN_PLAIN_CONTROL;
            }
        }
        if (!para.node().mayHold(WRAPPERS) && !para.startsInField()) {
            return null;
        }
        Atoms atoms = reader.of(para);
        Atom first = atoms.get(Math.min(atoms.visibleAt(from), atoms.all().size() - 1));
        for (Node above = first.node; above != null && !above.is("p"); above = above.parent()) {
            boolean plain = Controls.holdsOneValue(above);
            Stretch extent = plain || (above.is("fldSimple") && isGenerated(above.attr("instr", "")))
                    ? atoms.extent(above)
                    : null;
            if (extent != null
                    && !(plain && withControl && extent.equals(new Stretch(from, to)))
                    && (extent.start() < from || (from < to && to <= extent.end()))) {
                return plain ? IN_PLAIN_CONTROL : IN_GENERATED;
            }
        }
        return first.inField && liesInGenerated(story, para, from, to) ? IN_GENERATED : null;
    }

    private static boolean isGenerated(CharSequence code) {
        return GENERATED.matcher(code).lookingAt();
    }

    private boolean liesInGenerated(TextStory story, Para para, int from, int to) {
        if (from >= scannedTo) {
            scanFieldsAround(story, para);
        }
        return isInGenerated(from, from == to);
    }

    /** A point at the very start of a field lies before it, while a character there lies in it. */
    private boolean isInGenerated(int position, boolean isPoint) {
        Map.Entry<Integer, Integer> field = isPoint ? generated.lowerEntry(position) : generated.floorEntry(position);
        return field != null && position < field.getValue();
    }

    /** Notes the outermost generated fields that reach into a paragraph. */
    private void scanFieldsAround(TextStory story, Para para) {
        scannedTo = para.end();
        for (FieldSite site : FieldScan.in(story, para.start(), para.end())) {
            if (!site.isSimple() && isGenerated(site.type()) && !isInGenerated(site.start(), false)) {
                generated.put(site.start(), site.end());
            }
            scannedTo = site.start() <= para.start() && isGenerated(site.type())
                    ? Math.max(scannedTo, site.end())
                    : scannedTo;
        }
    }
}
