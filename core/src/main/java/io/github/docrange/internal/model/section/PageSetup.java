package io.github.docrange.internal.model.section;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Length;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import org.jspecify.annotations.Nullable;

/** Reads and changes a section's paper and margins. What a file leaves out reads as US Letter with margins of an inch. */
public final class PageSetup {
    private static final long SMALLEST = 144;
    private static final long LARGEST = 31_680;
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

    public static void setStart(BodySection section, SectionStart start) {
        section.change(properties -> properties.put(Node.of("type", Values.spell(start))));
    }

    public static void setSize(BodySection section, PageSize size) {
        long width = size.width().toTwips();
        long height = size.height().toTwips();
        if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
            throw new DocException("Cannot give section " + section.index() + " a page of " + size.width() + " by "
                    + size.height() + ": Word allows sides from 0.1 to 22 inches.");
        }
        boolean samePaper = size(section).turned(Orientation.PORTRAIT).equals(size.turned(Orientation.PORTRAIT));
        section.change(properties -> {
            Node paper = properties
                    .ensure("pgSz")
                    .set("w", width)
                    .set("h", height)
                    .set("orient", width > height ? "landscape" : null);
            if (!samePaper) {
                paper.set("code", null);
            }
        });
    }

    public static void setMargins(BodySection section, Margins margins) {
        long top = margins.top().toTwips();
        long right = margins.right().toTwips();
        long bottom = margins.bottom().toTwips();
        long left = margins.left().toTwips();
        PageSize size = size(section);
        if (left < 0
                || right < 0
                || left + right >= size.width().toTwips()
                || Math.abs(top) + Math.abs(bottom) >= size.height().toTwips()) {
            throw new DocException(
                    "Cannot give section " + section.index() + " " + margins + ": they must leave room on its page of "
                            + size.width() + " by " + size.height() + ", and left and right cannot be negative.");
        }
        section.change(properties -> {
            Node node = properties
                    .ensure("pgMar")
                    .set("top", top)
                    .set("right", right)
                    .set("bottom", bottom)
                    .set("left", left);
            node.set("header", node.attr("header", "720"))
                    .set("footer", node.attr("footer", "720"))
                    .set("gutter", node.attr("gutter", "0"));
        });
    }

    private static Orientation orientation(PageSize size) {
        return size.width().compareTo(size.height()) > 0 ? Orientation.LANDSCAPE : Orientation.PORTRAIT;
    }

    private static Length read(@Nullable Node node, String key, long fallback) {
        Length length = node == null ? null : Values.twips(node.attr(key));
        return length != null ? length : Length.twips(fallback);
    }
}
