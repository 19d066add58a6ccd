package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites a {@code w:fldSimple} as a complex field, which is made of field characters. */
public final class SimpleFields {
    private SimpleFields() {}

    /** Puts the same field, in the complex form, in the place of a simple one that has a parent. */
    public static void makeComplex(Node field) {
        Node firstRun = field.child("r");
        Node present = firstRun == null ? null : firstRun.child("rPr");
        // The new runs record no revision, so they take the formatting that a rejection would bring back.
        Node rPr = present != null && present.child("rPrChange") != null ? present.at("rPrChange", "rPr") : present;
        Node begin = fieldChar("begin").set("fldLock", field.attr("fldLock")).set("dirty", field.attr("dirty"));
        Node data = field.child("fldData");
        field.addBefore(run(rPr, data == null ? begin : begin.append(data)));
        field.addBefore(
                run(rPr, Node.of("instrText").set("xml:space", "preserve").setText(field.attr("instr", ""))));
        field.addBefore(run(rPr, fieldChar("separate")));
        field.children().forEach(field::addBefore);
        field.addBefore(run(rPr, fieldChar("end")));
        field.remove();
    }

    /** Rewrites the simple fields that a stretch of a paragraph covers only in part, since a simple field cannot be split. */
    static void makeComplexWhereCut(Para para, int from, int to) {
        if (!para.node().mayHold("fldSimple")) {
            return;
        }
        Atoms atoms = Atoms.withWholeWrappers(para, from, to);
        Set<Node> cut = new LinkedHashSet<>();
        for (int position : new int[] {from, to - 1}) {
            Node leaf = atoms.get(atoms.visibleAt(position)).node;
            for (Node field = Blocks.enclosing(leaf, "fldSimple");
                    field != null;
                    field = Blocks.enclosing(field, "fldSimple")) {
                Stretch extent = atoms.extent(field);
                if (extent != null && !extent.liesIn(from, to)) {
                    cut.add(field);
                }
            }
        }
        cut.forEach(SimpleFields::makeComplex);
    }

    /** Makes a field character: {@code begin}, {@code separate} or {@code end}. */
    public static Node fieldChar(String type) {
        return Node.of("fldChar").set("fldCharType", type);
    }

    private static Node run(@Nullable Node rPr, Node child) {
        return rPr == null ? Node.of("r", child) : Node.of("r", rPr.copy(), child);
    }
}
