package io.github.docrange.internal.insert;

import io.github.docrange.error.DocException;
import io.github.docrange.format.TabStop;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Edit.Side;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.picture.Pictures;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.Break;
import io.github.docrange.text.Picture;
import java.util.Locale;

/** Puts content at the edges of a span. Each call gives the span of what is new. */
public final class Insertions {
    private Insertions() {}

    public static Span before(Span span, Content content) {
        return Editor.apply(span.story(), Edit.insert(span.start(), content, Side.NEXT));
    }

    /** Inserts at the end, but before a cell's mark, unless the span holds the whole table that ends there. */
    public static Span after(Span span, Content content) {
        TextStory story = span.story();
        int end = span.end();
        boolean staysInCell = span.start() < end
                && story.charAt(end - 1) == Marks.CELL
                && TableFinder.covered(span, story.paraAt(end - 1)) == null;
        return Editor.apply(story, Edit.insert(staysInCell ? end - 1 : end, content, Side.PREVIOUS));
    }

    /** Inserts a paragraph mark at the end. After a whole paragraph, that makes an empty one like it. */
    public static Span markAfter(Span span) {
        boolean whole =
                span.start() < span.end() && Marks.endsParagraph(span.story().charAt(span.end() - 1));
        return whole ? NewParagraphs.after(span, new Content()) : after(span, Content.of("\r"));
    }

    public static Span picture(Span span, Picture picture) {
        TextStory story = span.story();
        return story.document()
                .atomic(() -> after(span, Pictures.content(story, Math.max(span.start(), span.end() - 1), picture)));
    }

    public static Content of(Break kind) {
        Node node = Node.of("br");
        return new Content()
                .leaf(
                        switch (kind) {
                            case LINE -> node;
                            case TEXT_WRAPPING ->
                                node.set("type", "textWrapping").set("clear", "all");
                            case COLUMN -> node.set("type", "column");
                            case PAGE -> node.set("type", "page");
                        },
                        null);
    }

    public static Content alignmentTab(TabStop.Kind kind, TabStop.Leader leader) {
        String alignment = switch (kind) {
            case LEFT, CENTER, RIGHT -> kind.name().toLowerCase(Locale.ROOT);
            default -> throw new DocException("An alignment tab cannot be " + kind + ": use LEFT, CENTER or RIGHT.");
        };
        String filling = switch (leader) {
            case MIDDLE_DOT -> "middleDot";
            case HEAVY -> throw new DocException("An alignment tab cannot have a HEAVY leader: use UNDERSCORE.");
            default -> leader.name().toLowerCase(Locale.ROOT);
        };
        return new Content()
                .leaf(
                        Node.of("ptab")
                                .set("relativeTo", "margin")
                                .set("alignment", alignment)
                                .set("leader", filling),
                        null);
    }
}
