package io.github.docrange.internal.insert;

import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Edit.Side;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.navigation.Units;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds whole paragraphs beside those that a span touches. Each call gives the span of the new ones, with their marks. */
public final class NewParagraphs {
    private NewParagraphs() {}

    /**
     * Adds paragraphs before a span, formatted like the first paragraph that it touches. If the span starts with a
     * whole table, they come before the table and have no formatting.
     */
    public static Span before(Span span, Content content) {
        TextStory story = span.story();
        Editor.requireAlive(story);
        return story.document().atomic(() -> {
            if (usesEmptyStory(story, content)) {
                return fill(story, 0, content);
            }
            int start = Units.paragraph(story, span.start()).start();
            Node table = TableFinder.covered(span, story.paraAt(start));
            Node first = story.paraAt(start).node();
            Node control = plainControlAround(first);
            if (table == null && control != null && !RevisionMarkup.mayHoldRevision(control)) {
                Node properties = PropertyCopies.of(first.view(), "pPr");
                Additions.markOf(
                        story.document(),
                        control.addBefore(properties.first() == null ? Node.of("p") : Node.of("p", properties)));
                return fill(story, start, content);
            }
            if (table == null) {
                return Editor.apply(story, Edit.insert(start, content.mark(null), Side.NEXT));
            }
            Additions.markOf(story.document(), table.addBefore(Node.of("p")));
            return fill(story, start, content);
        });
    }

    /**
     * Adds paragraphs after the last one that a span touches, formatted as pressing Enter in Word would. If the span
     * ends with a whole table, they come after the table and have no formatting.
     */
    public static Span after(Span span, Content content) {
        TextStory story = span.story();
        Editor.requireAlive(story);
        return story.document().atomic(() -> {
            if (usesEmptyStory(story, content)) {
                return fill(story, 0, content);
            }
            int end = Units.paragraph(story, Math.max(span.start(), span.end() - 1))
                    .end();
            Para last = story.paraAt(end - 1);
            Node table = last.mark() == Marks.CELL ? TableFinder.covered(span, last) : null;
            if (table != null) {
                Additions.markOf(story.document(), table.addAfter(Node.of("p")));
            } else if (last.mark() == Marks.CELL
                    || last.endsSection()
                    || RevisionMarkup.isMarkDeleted(last.node().view())) {
                split(story, end);
            } else {
                addElementAfter(span, last);
            }
            return fill(story, end, content);
        });
    }

    /**
     * Tells whether the content should go into the story's only, empty paragraph, so that a new document does not start
     * with a blank line.
     */
    private static boolean usesEmptyStory(TextStory story, Content content) {
        return story.length() == 0 || (story.length() == 1 && !content.isEmpty());
    }

    /**
     * Adds a paragraph by splitting the old one just before its mark, because that mark has to stay the last of its
     * cell or section.
     */
    private static void split(TextStory story, int end) {
        Editor.apply(story, Edit.insert(end - 1, Content.of("\r"), Side.PREVIOUS));
        takeNextStyle(story.document(), story.paraAt(end).node());
    }

    /**
     * Adds a new {@code w:p} after a paragraph. Splitting the paragraph instead would make the ranges that end with it
     * grow.
     */
    private static void addElementAfter(Span span, Para last) {
        TextStory story = span.story();
        Node paragraph = Node.of("p");
        Node properties = last.node().view().child("pPr");
        if (properties != null) {
            paragraph.append(PropertyCopies.of(properties));
        }
        boolean endsStory = last.next() == null;
        Node before = Objects.requireNonNullElse(plainControlAround(last.node()), last.node());
        for (Node control = Blocks.enclosing(before, "sdt");
                control != null && endsWith(span, control, last);
                control = Blocks.enclosing(control, "sdt")) {
            before = control;
        }
        for (Node next = before.next(); next != null && Anchors.isEnd(next); next = next.next()) {
            before = next;
        }
        before.addAfter(paragraph);
        // Word cannot reject a story's last mark, so there the old mark counts as the new one, unless it is an
        // insertion already or ends a control, which would go with it.
        boolean marksOld =
                endsStory && paragraph.up() == last.node().up() && last.node().at("pPr", "rPr", "ins") == null;
        Additions.markOf(story.document(), marksOld ? last.node() : paragraph);
        takeNextStyle(story.document(), paragraph);
    }

    /** Gives the plain control around a paragraph, which cannot take a second one, unless that stands around the whole cell. */
    private static @Nullable Node plainControlAround(Node paragraph) {
        Node control = Controls.plainAround(paragraph);
        return control != null && Blocks.enclosing(control, "tc") == Blocks.enclosing(paragraph, "tc") ? control : null;
    }

    /**
     * Tells whether a control ends with a paragraph, and the span starts before the control. The new paragraph then
     * belongs after the control.
     */
    private static boolean endsWith(Span span, Node control, Para last) {
        TextStory story = span.story();
        return Blocks.lastParagraph(control) == last.node()
                && Blocks.enclosing(control, "tc") == Blocks.enclosing(last.node(), "tc")
                && story.covers(span.start() + 1, span.end(), control);
    }

    /**
     * If a paragraph's style names another as the style for the following paragraph, gives it that style and removes
     * its direct formatting.
     */
    private static void takeNextStyle(Document document, Node paragraph) {
        StyleSheet styles = StyleSheet.of(document);
        String id = paragraph.val("pPr", "pStyle");
        Node style = id == null ? null : styles.byId(id);
        String nextId = style == null ? null : style.val("next");
        Node next = nextId == null ? null : styles.byId(nextId);
        if (nextId == null || next == null || next == style) {
            return;
        }
        PropertyEdits.change(document, paragraph, "pPr", properties -> {
            PropertyEdits.clearFormat(properties);
            if (next != styles.defaultOf("paragraph")) {
                properties.add(Node.of("pStyle", nextId));
            }
        });
        PropertyEdits.changeMark(document, paragraph, PropertyEdits::clearFormat);
    }

    /** Puts content in the empty paragraph at a position. */
    private static Span fill(TextStory story, int at, Content content) {
        int end = Editor.apply(story, Edit.insert(at, content, Side.NEXT)).end();
        return story.span(at, Math.min(story.length(), Math.max(at, end) + 1));
    }
}
