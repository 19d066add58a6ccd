package io.github.docrange.internal.compare;

import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.transfer.VersionTransfer;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the properties of runs, paragraphs, tables and sections, and records those that differ. */
final class Formatting {
    private static final String[] STYLES = {"pStyle", "rStyle", "tblStyle"};
    private static final long LISTS = Node.bitsFor("numId");

    private final Comparison comparison;
    private final VersionTransfer transfer;
    private final Set<String> unlikeStyles;
    private final boolean listsAgree;

    Formatting(Comparison comparison, VersionTransfer transfer) {
        this.comparison = comparison;
        this.transfer = transfer;
        unlikeStyles = comparison.original.stylesUnlike(comparison.revised);
        listsAgree = transfer.listsAgree();
    }

    /** Tells whether the ids of styles and lists in a node mean the same in both versions. */
    boolean idsAgreeIn(Node node) {
        return (listsAgree || !node.mayHold(LISTS))
                && (unlikeStyles.isEmpty()
                        || node.peek(STYLES).stream().noneMatch(style -> unlikeStyles.contains(style.attr("val", ""))));
    }

    /** Takes the lists of two paired paragraphs to be the same list, if they can be, and tells whether they are. */
    boolean pairLists(@Nullable Node oldProperties, @Nullable Node newProperties) {
        String old = oldProperties == null ? null : oldProperties.val("numPr", "numId");
        String now = newProperties == null ? null : newProperties.val("numPr", "numId");
        return (old == null || now == null) ? Objects.equals(old, now) : transfer.pairLists(old, now);
    }

    /** Tells whether two sets of properties, of which null is an empty one, differ in a way that counts. */
    boolean differ(@Nullable Node old, @Nullable Node now, Part from, Part to) {
        if (comparison.options.ignoresFormatting()
                || (old != null && now != null && old.hasBytesOf(now) && idsAgreeIn(old))) {
            return false;
        }
        return !comparison.original.format(old, from).equals(comparison.revised.format(now, to))
                || !pairLists(old, now);
    }

    /** Compares the properties of a name in two elements, and tells whether a change was recorded in the revised one. */
    boolean compare(Node oldHolder, Node newHolder, String name, Part from, Part to) {
        Node old = oldHolder.child(name);
        boolean differ = differ(old, newHolder.child(name), from, to);
        if (differ) {
            record(old, newHolder.ensure(name), from, to);
        }
        return differ;
    }

    /** Compares the properties of two paragraphs, of their marks and of their sections. */
    boolean compareParagraphs(Node old, Node now, Part from, Part to) {
        Node oldProperties = Objects.requireNonNullElse(old.child("pPr"), Node.of("pPr"));
        boolean changed = compare(old, now, "pPr", from, to);
        for (String name : List.of("rPr", "sectPr")) {
            if (differ(oldProperties.child(name), now.at("pPr", name), from, to)) {
                record(oldProperties.child(name), now.ensure("pPr").ensure(name), from, to);
                changed = true;
            }
        }
        return changed;
    }

    /** Records in properties of the redline those that the original had. */
    void record(@Nullable Node old, Node properties, Part from, Part to) {
        Node copy = Node.of(properties.name());
        for (Node child : old == null ? List.<Node>of() : old.children()) {
            if (PropertyEdits.isFormat(copy, child) && !child.is("printerSettings")) {
                copy.append(child.copy());
            }
        }
        transfer.fit(copy, from, to);
        comparison.redline.formatChanged(properties, copy);
    }
}
