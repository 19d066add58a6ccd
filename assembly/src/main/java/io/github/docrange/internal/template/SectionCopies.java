package io.github.docrange.internal.template;

import io.github.docrange.internal.arrangement.RowRepetition;
import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.field.BookmarkRenaming;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.transfer.AnchorIds;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the copies of a section for its second and later items. As with {@code repeat}, the first item has the original, and a
 * copy has ids, notes, comments and bookmark names of its own. Unlike there, pending changes are pending in every copy.
 */
final class SectionCopies {
    /** What makes one copy differ from another, besides relationships. */
    private static final long TO_FIT = Node.bitsFor(RevisionElement.namesAnd(AnchorKind.names(kind -> true)))
            | Node.bitsFor("footnoteReference", "endnoteReference", "drawing", "sdt", "mc:AlternateContent", "sectPr");

    private final Document document;
    private final Part part;
    private final Node section;
    private final Node pattern;
    private final boolean needsFitting;

    /** Prepares the copies of a section that has not been rendered yet. */
    SectionCopies(Document document, Part part, Node section) {
        this.document = document;
        this.part = part;
        this.section = section;
        pattern = section.copy();
        crossingAnchors(pattern).forEach(Markers::remove);
        FreshIds.give(document, pattern);
        mergesReachingBeyond(section).forEach(column -> RowRepetition.continueMerge(pattern, column));
        needsFitting = pattern.mayHold(TO_FIT)
                || !NodeSearch.withRelationships(pattern, true).isEmpty();
    }

    /** Makes a copy. One that other parts of the document know of is put before the section, and any other is in no tree. */
    Node next() {
        Node copy = pattern.copy();
        if (!needsFitting) {
            return copy;
        }
        // A header without tags is shared by all copies. The transfer would give each one of its own.
        Map<Node, Node> shared = new LinkedHashMap<>();
        for (Node reference : copy.descendants("headerReference", "footerReference")) {
            Node header = headerOf(part, reference);
            if (header == null || !header.mayHold(Markers.BITS)) {
                shared.put(reference, reference.up());
                reference.remove();
            }
        }
        Fitting fitting = new Fitting();
        fitting.apply(copy, part);
        for (Node reference : copy.descendants("headerReference", "footerReference")) {
            fitHeader(Objects.requireNonNull(partOf(part, reference)));
        }
        shared.forEach((reference, holder) -> holder.add(reference));
        fitting.renaming.rename(List.of(copy));
        fitting.renaming.repoint(List.of(copy));
        fitting.renaming.repoint(List.copyOf(fitting.notes.keySet()));
        section.addBefore(copy);
        fitting.renaming.register(part, List.of(copy));
        fitting.notes.forEach((note, home) -> fitting.renaming.register(home, List.of(note)));
        return copy;
    }

    /** Fits one copy as {@link Transfer#copied} does, but lets its notes and comments keep their anchors and revisions. */
    private final class Fitting implements EditParticipant.Fitter {
        final BookmarkRenaming renaming = new BookmarkRenaming(document);
        final Map<Node, Part> notes = new LinkedHashMap<>();
        private final AnchorIds anchors = new AnchorIds(document);

        void apply(Node copy, Part home) {
            new Transfer(document, home, document, home).renew(copy);
            Participants.of(document).copied(copy, document, this);
            Participants.of(document).duplicated(copy);
            anchors.give(copy, home);
            Alternates.mirrorAll(copy);
        }

        @Override
        public void fit(Node copy, Part from, Part to) {
            crossingAnchors(copy).forEach(Markers::remove);
            apply(copy, to);
            renaming.rename(List.of(copy));
            notes.put(copy, to);
        }

        @Override
        public boolean takesAnchors() {
            return true;
        }
    }

    private void fitHeader(Part header) {
        Anchors.below(header.root()).forEach(Markers::remove);
        new Transfer(document, header, document, header).copied(header.root());
    }

    /** Gives the root of the header or footer that a reference leads to, or null if it leads to none. */
    static @Nullable Node headerOf(Part from, Node reference) {
        Part header = partOf(from, reference);
        return header == null ? null : header.root();
    }

    private static @Nullable Part partOf(Part from, Node reference) {
        Relationship relationship = from.relationships().get(reference.attr("r:id", ""));
        return relationship == null ? null : relationship.part();
    }

    /** Lists the anchors in a section whose bookmark, comment or other pair has an end outside it. */
    static List<Node> crossingAnchors(Node section) {
        List<Node> anchors = Anchors.below(section);
        Set<String> complete = Anchors.completeAmong(anchors);
        anchors.removeIf(anchor -> complete.contains(Anchors.key(anchor)));
        return anchors;
    }

    /** Lists the columns in which one merged cell starts in the first row of a section, and goes on in the row after it. */
    static List<Integer> mergesReachingBeyond(Node section) {
        Node after = rowAfter(section);
        List<Integer> columns = new ArrayList<>();
        List<GridRow> rows = after == null
                ? List.of()
                : Blocks.parts(section, "tr").stream().map(GridRow::asStored).toList();
        for (Slot slot : after == null || rows.isEmpty() ? List.<Slot>of() : GridRow.asStored(after).slots) {
            boolean oneCell = slot.continues;
            for (int i = 0; i < rows.size() && oneCell; i++) {
                Slot above = rows.get(i).at(slot.column);
                oneCell = above != null && above.merges && above.continues == (i > 0);
            }
            if (oneCell) {
                columns.add(slot.column);
            }
        }
        return columns;
    }

    static @Nullable Node rowAfter(Node section) {
        Node next = section.next();
        while (next != null && AnchorKind.of(next) != null) {
            next = next.next();
        }
        return next != null && next.is("tr") ? next : null;
    }
}
