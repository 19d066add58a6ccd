package io.github.docrange.internal.model.section;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A section of the body, known by what ends it. A break whose mark is a tracked deletion ends no section.
 *
 * @param ending the {@code w:sectPr} of its last paragraph, or null for the last section
 */
public record BodySection(Document document, @Nullable Node ending) {
    public static List<BodySection> all(Document document) {
        return IntStream.rangeClosed(0, document.body().sectionBreaksBefore(null))
                .mapToObj(index -> of(document, index))
                .toList();
    }

    public static int count(Document document) {
        return document.body().sectionBreaksBefore(null) + 1;
    }

    /** Lists the sections that hold some of a span. */
    public static List<BodySection> in(Span span) {
        Document document = span.story().document();
        if (span.story() != document.body()) {
            return List.of();
        }
        return IntStream.rangeClosed(
                        indexAt(document, span.start()), indexAt(document, Math.max(span.start(), span.end() - 1)))
                .mapToObj(index -> of(document, index))
                .toList();
    }

    /** Lists the paragraphs whose section breaks lie between two positions of a story. */
    public static List<Para> breaksIn(TextStory story, int from, int to) {
        if (from >= to
                || story.sectionBreaksBefore(null) == 0
                || story.paraAt(from).end() > to) {
            return List.of();
        }
        List<Para> found = new ArrayList<>(1);
        int index = story.sectionBreaksBefore(story.paraAt(from));
        for (Para para = story.sectionBreak(index);
                para != null && para.end() <= to;
                para = story.sectionBreak(++index)) {
            found.add(para);
        }
        return found;
    }

    /** Gives the section at a position of the body. */
    public static BodySection at(Document document, int position) {
        return of(document, indexAt(document, position));
    }

    /** Gives the zero-based index of the section at a position of the body. */
    public static int indexAt(Document document, int position) {
        TextStory body = document.body();
        return body.length() == 0 ? 0 : body.sectionBreaksBefore(body.paraAt(position));
    }

    /** Gives the stretch of the section at a position of the body. */
    public static Stretch stretchAt(Document document, int position) {
        return stretch(document.body(), indexAt(document, position));
    }

    /** Lists every {@code w:sectPr} of the body, also those that would count again if a deletion were rejected. */
    public static List<Node> storedProperties(Document document) {
        return storedProperties(document.body().root());
    }

    /** Lists every {@code w:sectPr} below a body, or below a copy of one. */
    public static List<Node> storedProperties(Node body) {
        List<Node> sections = body.descendants("sectPr");
        sections.removeIf(
                section -> RevisionMarkup.isRevision(section.up()) || section.ancestor("txbxContent") != null);
        return sections;
    }

    /**
     * Gives the {@code w:sectPr} of the next paragraph that has one, deleted or not. It reads the XML alone, and so is
     * right in the middle of an edit.
     */
    public static @Nullable Node storedBreakAfter(Node paragraph, TextStory story) {
        for (Node at = Blocks.paragraphAfter(paragraph, story.root());
                at != null;
                at = Blocks.paragraphAfter(at, story.root())) {
            Node found = at.mayHold("sectPr") ? at.at("pPr", "sectPr") : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public int index() {
        return document.body().sectionBreaksBefore(lastParagraph());
    }

    public Span span() {
        return stretch(document.body(), index()).in(document.body());
    }

    public @Nullable BodySection previous() {
        int index = index();
        return index == 0 ? null : of(document, index - 1);
    }

    /** Gives the paragraph that holds the section's break, or null for the last section. */
    public @Nullable Para lastParagraph() {
        Para para = ending == null ? null : document.body().paraOf(ending);
        if (ending != null && (para == null || para.mark() == 0)) {
            throw new DocException("Cannot use the section: the break that ended it has been deleted.");
        }
        return para;
    }

    /** Gives the {@code w:sectPr} for reading. If the body has none for its last section, it is empty and in no tree. */
    public Node properties() {
        if (lastParagraph() != null) {
            return Objects.requireNonNull(ending);
        }
        Node body = document.body().root().child("body");
        Node last = body == null ? null : body.last();
        Node found = body == null || (last != null && last.is("sectPr")) ? last : body.child("sectPr");
        return found != null ? found : Node.of("sectPr");
    }

    /** Gives the section of a zero-based index. */
    public static BodySection of(Document document, int index) {
        Para last = document.body().sectionBreak(index);
        return new BodySection(document, last == null ? null : last.node().at("pPr", "sectPr"));
    }

    private static Stretch stretch(TextStory body, int index) {
        Para before = index == 0 ? null : body.sectionBreak(index - 1);
        Para last = body.sectionBreak(index);
        return new Stretch(before == null ? 0 : before.end(), last == null ? body.length() : last.end());
    }
}
