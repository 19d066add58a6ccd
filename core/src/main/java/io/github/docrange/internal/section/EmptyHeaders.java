package io.github.docrange.internal.section;

import io.github.docrange.format.Length;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Word has no way to say that a section has no header, once an earlier section has one. The headers and footers made here
 * stand in for none: they show nothing, and leave the text where it was on the page.
 */
public final class EmptyHeaders {
    /** The height, in twips, that is allowed for one empty line. */
    private static final long LINE = 360;

    private EmptyHeaders() {}

    /** Tells whether a header or footer shows anything: text, or an empty paragraph's border or shading. */
    public static boolean showsSomething(@Nullable TextStory story) {
        if (story == null || story.length() != 1) {
            return story != null && story.length() > 1;
        }
        Node paragraph = story.paraAt(0).node();
        Node own = paragraph.child("pPr");
        return Stream.concat(
                        Effective.of(story.document()).layersUnder(paragraph, own).stream(), Stream.ofNullable(own))
                .flatMap(layer -> Stream.concat(
                        layer.children("pBdr").stream().flatMap(borders -> borders.children().stream()),
                        layer.children("shd").stream()))
                .anyMatch(line -> line.is("shd")
                        ? !Values.color(line.attr("fill")).isAuto()
                        : !List.of("nil", "none").contains(line.attr("val", "nil")));
    }

    /** Adds a header or footer that shows nothing, and gives the id of the relationship to it. */
    public static String add(Document document, PartKind side) {
        Part empty = document.parts().create(side);
        Node spacing = Node.of("spacing")
                .set("before", 0)
                .set("after", 0)
                .set("line", 240)
                .set("lineRule", "auto");
        empty.root().append(Node.of("p", Node.of("pPr", spacing)));
        return document.parts().main().relationships().add(side.relationship, empty);
    }

    /**
     * Even an empty header pushes the text away if it does not fit into the margin. So this moves it towards the edge of the
     * page, in a section that had no header at all.
     */
    public static void fitIntoMargin(Node section, PartKind side) {
        Node margins = section.child("pgMar");
        if (margins == null) {
            return;
        }
        Length margin = Values.twips(margins.attr(side == PartKind.HEADER ? "top" : "bottom"));
        Length distance = Values.twips(margins.attr(side.relationship));
        // No header pushes the text away from a negative margin.
        if (margin != null
                && distance != null
                && margin.toTwips() >= 0
                && distance.toTwips() + LINE > margin.toTwips()) {
            margins.set(side.relationship, Math.max(0, margin.toTwips() - LINE));
        }
    }
}
