package io.github.docrange.internal.revision;

import io.github.docrange.internal.revision.RevisionListing.Placed;
import io.github.docrange.internal.revision.RevisionSite.Form;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A revision as a reader sees it: neighbouring markup of one kind, by one author at one time. */
public final class TrackedChange {
    final List<Placed> places;
    private final RevisionSite first;
    private final RevisionKind kind;
    private final Span span;
    private final String text;

    TrackedChange(List<Placed> places) {
        this.places = places;
        first = places.get(0).site();
        kind = kindOf(places);
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (Placed place : places) {
            start = Math.min(start, place.start());
            end = Math.max(end, place.end());
        }
        boolean tags = kind == RevisionKind.CONTROL_INSERTION || kind == RevisionKind.CONTROL_DELETION;
        span = tags ? new NodePositions(first.story).span(first.subject) : first.story.span(start, end);
        text = first.isDeletion() && !tags ? deletedText(places) : span.text();
    }

    public RevisionKind kind() {
        return kind;
    }

    public String author() {
        return first.author();
    }

    /** Gives the date, or null if there is none that can be read. */
    public @Nullable Instant date() {
        return RevisionMarkup.dateOf(first.signed);
    }

    public String text() {
        return text;
    }

    public Span span() {
        return span;
    }

    /** Tells whether any of it is still to be accepted or rejected. */
    public boolean isPending() {
        return places.stream().anyMatch(place -> place.site().isPending());
    }

    /** Tells whether another listing's change starts with the same markup and is as long. */
    public boolean isSame(TrackedChange other) {
        return first.node == other.first.node && places.size() == other.places.size();
    }

    /** Gives a hash code to go with {@link #isSame}. */
    public int hash() {
        return first.node.hashCode();
    }

    private static RevisionKind kindOf(List<Placed> places) {
        RevisionSite first = places.get(0).site();
        boolean inserted = first.kind == RevisionKind.INSERTION;
        if (!inserted && first.kind != RevisionKind.DELETION) {
            return first.kind;
        }
        Node holder = first.subject;
        for (Placed place : places) {
            RevisionSite site = place.site();
            if (site.form == first.form) {
                holder = site.subject.isIn(holder) ? holder : site.subject;
            } else if (first.form == Form.CONTROL || !site.subject.isIn(holder)) {
                return first.kind;
            }
        }
        return switch (first.form) {
            case ROW -> inserted ? RevisionKind.ROW_INSERTION : RevisionKind.ROW_DELETION;
            case CELL -> inserted ? RevisionKind.CELL_INSERTION : RevisionKind.CELL_DELETION;
            case CONTROL -> inserted ? RevisionKind.CONTROL_INSERTION : RevisionKind.CONTROL_DELETION;
            default -> first.kind;
        };
    }

    private static String deletedText(List<Placed> places) {
        StringBuilder text = new StringBuilder();
        Node lastAppended = null;
        for (Placed place : places) {
            RevisionSite site = place.site();
            if (site.form == Form.CONTROL || (lastAppended != null && site.subject.isIn(lastAppended))) {
                continue;
            }
            if (site.form == Form.MARK) {
                text.append(Marks.PARAGRAPH);
            } else {
                lastAppended = site.subject;
                spell(lastAppended, text);
            }
        }
        return text.toString();
    }

    private static void spell(Node node, StringBuilder text) {
        if (node.is("delText") || node.is("m:t")) {
            text.append(node.text());
        } else if (node.up().is("r") && !node.is("ruby")) {
            Inline.visit(node, (leaf, kind, piece) -> text.append(piece));
        } else if (!Inline.isProperty(node) && !Alternates.isSpare(node)) {
            node.children().forEach(child -> spell(child, text));
            if (node.is("p")) {
                text.append(node.up().is("tc") && node.next() == null ? Marks.CELL : Marks.PARAGRAPH);
            }
        }
    }
}
