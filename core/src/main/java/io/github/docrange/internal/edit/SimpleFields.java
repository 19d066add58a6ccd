package io.github.docrange.internal.edit;

import io.github.docrange.internal.xml.Node;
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

    /** Makes a field character: {@code begin}, {@code separate} or {@code end}. */
    public static Node fieldChar(String type) {
        return Node.of("fldChar").set("fldCharType", type);
    }

    private static Node run(@Nullable Node rPr, Node child) {
        return rPr == null ? Node.of("r", child) : Node.of("r", rPr.copy(), child);
    }
}
