package io.github.docrange.internal.navigation;

import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.text.StoryKind;
import io.github.docrange.text.Unit;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the units of one kind in a story. A call reads only the text between the given position and the far end of the
 * unit that it finds.
 */
public interface Units {
    static Units of(TextStory story, Unit unit) {
        return switch (Objects.requireNonNull(unit, "unit")) {
            case CHARACTER ->
                new ContiguousUnits(story, at -> around(story, at, edge -> Graphemes.isEdge(story, edge)));
            case WORD -> new ContiguousUnits(story, at -> around(story, at, edge -> Words.isEdge(story, edge)));
            case SENTENCE ->
                new ContiguousUnits(story, at -> Sentences.of(story.document()).at(story, at));
            case PARAGRAPH -> new ContiguousUnits(story, at -> paragraph(story, at));
            case CELL -> new TableUnits(story, "tc");
            case ROW -> new TableUnits(story, "tr");
            case TABLE -> new TableUnits(story, "tbl");
            case SECTION -> new ContiguousUnits(story, at -> section(story, at));
            case STORY -> new ContiguousUnits(story, at -> new Stretch(0, story.length()));
        };
    }

    /** Gives the unit that holds the character at a position, if there is such a character and one does. */
    @Nullable
    Stretch at(int position);

    /** Gives the first unit that starts at or after a position. */
    @Nullable
    Stretch after(int position);

    /** Gives the last unit that ends at or before a position. */
    @Nullable
    Stretch before(int position);

    /** Gives the paragraph as the text shows it: one whose mark is a tracked deletion runs on into the next. */
    static Stretch paragraph(TextStory story, int position) {
        Para para = story.paraAt(position);
        return new Stretch(
                ShownParagraphs.start(para), ShownParagraphs.holderOfMark(para).end());
    }

    private static Stretch section(TextStory story, int position) {
        return story.kind() == StoryKind.BODY
                ? BodySection.stretchAt(story.document(), position)
                : new Stretch(0, story.length());
    }

    private static Stretch around(TextStory story, int position, IntPredicate isEdge) {
        int start = position;
        while (start > 0 && !isEdge.test(start)) {
            start--;
        }
        int end = position + 1;
        while (end < story.length() && !isEdge.test(end)) {
            end++;
        }
        return new Stretch(start, end);
    }
}
