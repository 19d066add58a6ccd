package io.github.docrange.internal.model.section;

import io.github.docrange.format.Length;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import org.jspecify.annotations.Nullable;

/** Reads a section's paper and margins. What a file leaves out reads as US Letter with margins of an inch. */
public final class PageSetup {

    private static final long INCH = 1440;

    private PageSetup() {}

    public static PageSize size(BodySection section) {
        Node size = section.properties().child("pgSz");
        return new PageSize(read(size, "w", 12_240), read(size, "h", 15_840));
    }

    public static Orientation orientation(BodySection section) {
        return orientation(size(section));
    }

    public static Margins margins(BodySection section) {
        Node margins = section.properties().child("pgMar");
        return new Margins(
                read(margins, "top", INCH),
                read(margins, "right", INCH),
                read(margins, "bottom", INCH),
                read(margins, "left", INCH));
    }

    public static SectionStart start(BodySection section) {
        return Values.constant(section.properties().val("type"), SectionStart.NEXT_PAGE);
    }

    private static Orientation orientation(PageSize size) {
        return size.width().compareTo(size.height()) > 0 ? Orientation.LANDSCAPE : Orientation.PORTRAIT;
    }

    private static Length read(@Nullable Node node, String key, long fallback) {
        Length length = node == null ? null : Values.twips(node.attr(key));
        return length != null ? length : Length.twips(fallback);
    }
}
