package io.github.docrange.internal.model.list;

import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a story, counted in one pass. They are counted again after any edit, so a caller that edits text in a loop
 * takes them once and keeps them.
 *
 * <p>A list runs on through all footnotes, and likewise through the endnotes, the comments and the text boxes of a part.
 */
public final class Labels {
    private record Counted(Map<TextStory, Labels> byStory) {}

    private final Map<Para, Label> byPara = new HashMap<>();

    private Labels(TextStory story, Map<Integer, Counter> counters) {
        Numbering numbering = Numbering.of(story.document());
        for (Para para = numbering.isEmpty() ? null : story.first(); para != null; para = para.next()) {
            Numbering.Use use = use(numbering, para);
            if (use != null) {
                byPara.put(
                        para,
                        counters.computeIfAbsent(use.definition().list(), list -> new Counter())
                                .next(use));
            }
        }
    }

    /** Gives a story's labels as they are now. */
    public static Labels of(TextStory story) {
        Document document = story.document();
        Counted counted = document.cache(Counted.class, Dependency::onDocument).get(() -> new Counted(new HashMap<>()));
        if (story.kind() != StoryKind.BODY && !counted.byStory.containsKey(story)) {
            Map<Integer, Counter> counters = new HashMap<>();
            for (TextStory other : document.stories().all()) {
                if (other.kind() == story.kind() && other.part() == story.part()) {
                    counted.byStory.put(other, new Labels(other, counters));
                }
            }
        }
        return counted.byStory.computeIfAbsent(story, alone -> new Labels(alone, new HashMap<>()));
    }

    /** Gives a paragraph's label, or null if it is in no list. */
    public @Nullable Label get(Para para) {
        return byPara.get(para);
    }

    /** Gives the list that a paragraph counts in. Word passes over a deleted mark, a bare section break and a cell merged away. */
    private static Numbering.@Nullable Use use(Numbering numbering, Para para) {
        if (para.mark() == 0 || !numbering.mayNumber(para.node())) {
            return null;
        }
        Node properties = para.role();
        Numbering.Use use = numbering.use(properties);
        if (use == null || (para.content().isEmpty() && properties.child("sectPr") != null)) {
            return null;
        }
        Node cell = Blocks.enclosing(para.node(), "tc");
        Node cellProperties = cell == null ? null : cell.first();
        Node merge = cellProperties != null && cellProperties.is("tcPr") ? cellProperties.child("vMerge") : null;
        return merge != null && !merge.attr("val", "").equals("restart") ? null : use;
    }
}
