package io.github.docrange.internal.field;

import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.IncrementalScan;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the body's paragraphs in a style. It outlasts edits, and reads only as far as it is asked. */
final class StyledParagraphs {
    private final Document document;
    private final Map<Node, IncrementalScan<Para>> scans = new HashMap<>();

    private StyledParagraphs(Document document) {
        this.document = document;
    }

    static StyledParagraphs of(Document document) {
        return document.service(StyledParagraphs.class, StyledParagraphs::new);
    }

    /** Gives the last one that starts at or before a position, or null if there is none. */
    @Nullable
    Para atOrBefore(Node style, int position) {
        IncrementalScan<Para> scan = scan(style);
        return scan.get(
                scan.countBefore(ShownParagraphs.holderOfMark(document.body().paraAt(position))
                                        .start()
                                + 1)
                        - 1);
    }

    /** Gives the one of an index, or null if there are not so many. */
    @Nullable
    Para get(Node style, int index) {
        IncrementalScan<Para> scan = scan(style);
        boolean more = true;
        while (more && scan.get(index) == null) {
            more = scan.readOn();
        }
        return scan.get(index);
    }

    /** Gives the start of the last built-in heading, of a level or a higher one, at or before a position; or -1. */
    int chapterAt(int position, int level) {
        int start = -1;
        for (int above = 1; above <= Math.min(level, 9); above++) {
            Node style = StyleSheet.of(document).byName("heading " + above);
            Para heading = style == null ? null : atOrBefore(style, position);
            start = heading == null ? start : Math.max(start, ShownParagraphs.start(heading));
        }
        return start;
    }

    /** Tells whether a paragraph has a style. One whose mark is deleted has none of its own. */
    static boolean hasStyle(Document document, Para para, Node style) {
        return para.mark() != 0 && Effective.of(document).paragraphStyle(para) == style;
    }

    private IncrementalScan<Para> scan(Node style) {
        return scans.computeIfAbsent(
                style,
                key -> new IncrementalScan<>(
                        document.body(),
                        Dependency.onPart(document, PartKind.STYLES),
                        (para, previous) -> hasStyle(document, para, style) ? para : null));
    }
}
