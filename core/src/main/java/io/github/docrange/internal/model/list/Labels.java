package io.github.docrange.internal.model.list;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a story's paragraphs. Every answer is for the document as it is now, so an instance may be kept across edits.
 *
 * <p>The body is counted only as far as it is asked about, and an edit that leaves every paragraph in its list costs no new
 * count. A list runs on through all footnotes, and likewise through the endnotes, the comments and the text boxes of a part.
 * Those are counted again, all together, when one of their list items is asked about after their part has changed.
 */
public final class Labels {
    private record Definitions(Numbering numbering, int redefinitions) {}

    /** The stories of one kind in one part, through which a list runs on. */
    private record Group(Part part, StoryKind kind) {}

    private record SharedCounts(Map<Group, Cache<Map<Para, Label>>> byGroup) {}

    private final TextStory story;

    private Labels(TextStory story) {
        this.story = story;
    }

    /** Gives a story's labels. This reads nothing yet. */
    public static Labels of(TextStory story) {
        return new Labels(story);
    }

    /** Gives a paragraph's label, or null if it is in no list. */
    public @Nullable Label get(Para para) {
        Document document = story.document();
        Numbering numbering = Numbering.of(document);
        if (numbering.isEmpty() || story.paraOf(para.node()) != para || use(numbering, para) == null) {
            return null;
        }
        if (story == document.body()) {
            return document.cache(BodyLabels.class, it -> Dependency.onValue(it, it::body))
                    .get(() -> new BodyLabels(story, onDefinitions(document)))
                    .get(para);
        }
        Label shared = document.service(SharedCounts.class, it -> new SharedCounts(new HashMap<>()))
                .byGroup
                .computeIfAbsent(
                        new Group(story.part(), story.kind()),
                        group -> new Cache<>(Dependency.onPartOf(story).and(onDefinitions(document))))
                .get(() -> count(numbering, siblings()))
                .get(para);
        // A story that the document does not list, such as a deleted text box, counts by itself.
        return shared != null ? shared : count(numbering, List.of(story)).get(para);
    }

    private static Dependency onDefinitions(Document document) {
        return Dependency.onValue(document, () -> {
            Numbering numbering = Numbering.of(document);
            return new Definitions(numbering, numbering.redefinitions());
        });
    }

    private List<TextStory> siblings() {
        return story.document().stories().all().stream()
                .filter(other -> other.kind() == story.kind() && other.part() == story.part())
                .toList();
    }

    private static Map<Para, Label> count(Numbering numbering, List<TextStory> stories) {
        Map<Integer, Counter> counters = new HashMap<>();
        Map<Para, Label> labels = new HashMap<>();
        for (TextStory story : stories) {
            for (Para para = story.first(); para != null; para = para.next()) {
                Numbering.Use use = use(numbering, para);
                if (use != null) {
                    labels.put(
                            para,
                            counters.computeIfAbsent(use.definition().list(), list -> new Counter())
                                    .next(use));
                }
            }
        }
        return labels;
    }

    /** Gives the list that a paragraph counts in. Word passes over a deleted mark, a bare section break and a cell merged away. */
    static Numbering.@Nullable Use use(Numbering numbering, Para para) {
        if (para.mark() == 0 || !numbering.mayNumber(para.node())) {
            return null;
        }
        Node properties = para.role();
        Numbering.Use use = numbering.use(properties);
        if (use == null || (properties.child("sectPr") != null && para.end() - ShownParagraphs.start(para) == 1)) {
            return null;
        }
        Node cell = Blocks.enclosing(para.node(), "tc");
        Node cellProperties = cell == null ? null : cell.first();
        Node merge = cellProperties != null && cellProperties.is("tcPr") ? cellProperties.child("vMerge") : null;
        return merge != null && !merge.attr("val", "").equals("restart") ? null : use;
    }
}
