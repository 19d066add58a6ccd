package io.github.docrange.internal.find;

import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import java.util.function.IntPredicate;

/** Tells whether the note mark at a position of a story is an endnote's. It serves one search. */
final class EndnoteMarks implements IntPredicate {
    private final TextStory story;
    private final AtomsReader reader = AtomsReader.ofCopies();

    EndnoteMarks(TextStory story) {
        this.story = story;
    }

    @Override
    public boolean test(int position) {
        Para para = story.paraAt(position);
        if (!para.node().mayHold("endnoteReference", "endnoteRef")) {
            return false;
        }
        return reader.at(story, position).node.name().startsWith("endnote");
    }
}
