package io.github.docrange.internal.footnotes;

import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields, links and controls that show exactly the text of a marker, as a citation does. They move into the note with
 * it, since they would otherwise stay in the body with the note's mark as their content.
 *
 * @param controls the controls among them, which a deletion of their text does not remove
 */
record ExactWrappers(List<Node> controls) {
    private static final long WRAPPERS = Node.bitsFor("sdt", "hyperlink", "fldSimple", "fldChar");

    /** Gives null if nothing shows exactly this text, or if a legacy form field does, which Word allows only in the body. */
    static @Nullable ExactWrappers of(TextStory story, int from, int to, AtomsReader reader) {
        Para first = story.paraAt(from);
        if (!first.node().mayHold(WRAPPERS)) {
            return null;
        }
        Atoms atoms = to < first.end() ? reader.of(first) : Atoms.open(first, story.paraAt(to));
        int visible = atoms.visibleAt(from);
        boolean any = false;
        for (int i = atoms.firstAt(from); i < visible; i++) {
            Atoms.FieldAtoms field = atoms.fieldFrom(i);
            if (field != null && atoms.get(field.end()).start == to) {
                if (atoms.get(i).node.child("ffData") != null) {
                    return null;
                }
                any = true;
            }
        }
        List<Node> controls = new ArrayList<>();
        for (Node above = atoms.get(visible).node; !above.is("p"); above = above.up()) {
            if (Wrappers.isVisible(above) && new Stretch(from, to).equals(atoms.extent(above))) {
                any = true;
                if (above.is("sdt")) {
                    controls.add(above);
                }
            }
        }
        return any ? new ExactWrappers(controls) : null;
    }
}
