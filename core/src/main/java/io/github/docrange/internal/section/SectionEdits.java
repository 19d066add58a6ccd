package io.github.docrange.internal.section;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.model.section.PageSetup;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds section breaks, and changes how sections start and their paper and margins. */
public final class SectionEdits {
    private static final long SMALLEST = 144;

    private static final long LARGEST = 31_680;

    private SectionEdits() {}

    /** Changes a section's {@code w:sectPr}, as a revision while edits are tracked. */
    public static void change(BodySection section, Consumer<Node> edit) {
        Document document = section.document();
        document.atomically(() -> {
            Node properties = section.properties();
            PropertyEdits.change(
                    document,
                    properties.parent() != null
                            ? properties
                            : document.body().root().ensure("body").ensure("sectPr"),
                    edit);
        });
    }

    public static void setStart(BodySection section, SectionStart start) {
        change(section, properties -> properties.put(Node.of("type", Values.spell(start))));
    }

    public static void setSize(BodySection section, PageSize size) {
        long width = size.width().toTwips();
        long height = size.height().toTwips();
        if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
            throw new DocException("Cannot give section " + section.index() + " a page of " + size.width() + " by "
                    + size.height() + ": Word allows sides from 0.1 to 22 inches.");
        }
        boolean samePaper =
                PageSetup.size(section).turned(Orientation.PORTRAIT).equals(size.turned(Orientation.PORTRAIT));
        change(section, properties -> {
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
        PageSize size = PageSetup.size(section);
        if (left < 0
                || right < 0
                || left + right >= size.width().toTwips()
                || Math.abs(top) + Math.abs(bottom) >= size.height().toTwips()) {
            throw new DocException(
                    "Cannot give section " + section.index() + " " + margins + ": they must leave room on its page of "
                            + size.width() + " by " + size.height() + ", and left and right cannot be negative.");
        }
        change(section, properties -> {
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

    /** Puts a break at the start of a span, and gives the section that follows it. */
    public static BodySection insertBreak(Span span, SectionStart start) {
        TextStory story = span.story();
        Document document = story.document();
        return document.atomic(() -> {
            if (story == document.body() && story.length() == 0) {
                Editor.addFirstParagraph(story);
            }
            Node table = outermostTable(story.paraAt(span.start()));
            if (story != document.body() || (table != null && !startsTable(story, span.start(), table))) {
                throw new DocException("Cannot put a section break before " + story.place(span.start(), span.end())
                        + ": it can stand only in the body, outside tables or at the start of one.");
            }
            int position = Math.min(span.start(), story.length() - 1);
            Para para = story.paraAt(position);
            BodySection after = BodySection.at(document, position);
            // A paragraph that holds only the break takes no style, so that it is no empty heading or list item.
            Node own = position == para.start() ? null : para.node().child("pPr");
            Node properties = own == null ? Node.of("pPr") : PropertyCopies.of(own);
            properties.put(after.properties().copy().drop("sectPrChange"));
            if (table == null) {
                Editor.apply(story, Edit.insert(position, new Content().mark(properties), Edit.Side.PREVIOUS));
            } else {
                Additions.markOf(document, table.addBefore(Node.of("p", properties)));
            }
            change(after, section -> {
                section.put(Node.of("type", Values.spell(start)));
                Node numbering = section.child("pgNumType");
                if (numbering != null) {
                    numbering.set("start", null);
                }
                // No revision records these, so they stay for the case that the break is rejected.
                if (!document.isTracking()) {
                    section.drop("headerReference").drop("footerReference");
                }
            });

            return after;
        });
    }

    private static @Nullable Node outermostTable(Para para) {
        Node table = null;
        for (Node at = Blocks.enclosing(para.node(), "tbl"); at != null; at = Blocks.enclosing(at, "tbl")) {
            table = at;
        }
        return table;
    }

    private static boolean startsTable(TextStory story, int position, Node table) {
        return position == 0 || !story.paraAt(position - 1).node().isIn(table);
    }
}
