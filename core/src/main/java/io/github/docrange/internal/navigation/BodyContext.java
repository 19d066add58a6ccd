package io.github.docrange.internal.navigation;

import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.IncrementalScan;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Where in the body a span lies: its section and the headings above it. */
public final class BodyContext {
    private record Heading(Para para, int level, @Nullable Heading parent) {}

    private final Document document;
    private final TextStory body;
    private final IncrementalScan<Heading> headings;
    private final Map<String, Node> references = new HashMap<>();

    private BodyContext(Document document) {
        this.document = document;
        body = document.body();
        headings = new IncrementalScan<>(body, Dependency.onPart(document, PartKind.STYLES), this::heading);
    }

    public static BodyContext of(Document document) {
        return document.service(BodyContext.class, BodyContext::new);
    }

    public static boolean isInTable(Span span) {
        TextStory story = span.story();
        Node table = story.length() == 0
                ? null
                : Blocks.enclosing(story.paraAt(span.start()).node(), "tbl");
        Node last = table == null
                ? null
                : story.paraAt(Math.max(span.start(), span.end() - 1)).node();
        for (; table != null && last != null; table = Blocks.enclosing(table, "tbl")) {
            if (last.isIn(table)) {
                return true;
            }
        }
        return false;
    }

    public OptionalInt sectionIndex(Span span) {
        Para para = inBody(span);
        return para == null ? OptionalInt.empty() : OptionalInt.of(BodySection.indexAt(document, para.start()));
    }

    /** Lists the headings that a span's start lies under or in, the outermost first. */
    public List<Span> headings(Span span) {
        Para para = inBody(span);

        List<Span> found = new ArrayList<>();
        Heading heading = para == null ? null : headings.get(headings.countBefore(para.start() + 1) - 1);
        for (; heading != null; heading = heading.parent) {
            found.add(0, Units.paragraph(body, heading.para.start()).in(body));
        }
        return found;
    }

    /** Gives the level of a paragraph that is a heading with something in it, and else 0. */
    static int headingLevel(TextStory story, Para para) {
        int level = para.mark() == 0
                ? ParagraphFormat.BODY_TEXT
                : Effective.of(story.document()).outlineLevel(para);
        return level == ParagraphFormat.BODY_TEXT
                        || Units.paragraph(story, para.start())
                                .in(story)
                                .text()
                                .chars()
                                .allMatch(Words::isBlank)
                ? 0
                : level;
    }

    private @Nullable Heading heading(Para para, @Nullable Heading previous) {
        int level = headingLevel(body, para);
        Heading parent = previous;
        while (level > 0 && parent != null && parent.level >= level) {
            parent = parent.parent;
        }
        return level == 0 ? null : new Heading(para, level, parent);
    }

    /** Gives the body's paragraph that holds a span's start, or the anchor of its note, comment or text box. */
    private @Nullable Para inBody(Span span) {
        TextStory story = span.story();
        if (story == body) {
            return body.length() == 0 ? null : body.paraAt(span.start());
        }
        Node root = story.root();
        if (!story.isAlive() || story.kind() == StoryKind.HEADER || story.kind() == StoryKind.FOOTER) {
            return null;
        }
        Node anchor =
                story.kind() == StoryKind.TEXT_BOX ? root : reference(root.name() + "Reference", root.attr("id", ""));
        return anchor == null ? null : body.paraOf(anchor);
    }

    private @Nullable Node reference(String element, String id) {
        Node known = references.get(element + id);
        if (known == null || !known.isIn(body.root()) || !known.is(element) || !id.equals(known.attr("id"))) {
            references.clear();
            for (Node node : body.root().descendants("footnoteReference", "endnoteReference", "commentReference")) {
                references.putIfAbsent(node.name() + node.attr("id"), node);
            }
        }
        return references.get(element + id);
    }
}
