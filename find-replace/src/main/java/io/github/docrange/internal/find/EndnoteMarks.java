package io.github.docrange.internal.find;

import io.github.docrange.internal.story.Layout;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Tells whether the note mark at a position of a story is an endnote's. It serves one search. */
final class EndnoteMarks implements IntPredicate {
    private final TextStory story;
    private @Nullable Layout layout;

    EndnoteMarks(TextStory story) {
        this.story = story;
    }

    @Override
    public boolean test(int position) {
        Para para = story.paraAt(position);
        if (!para.node().mayHold("endnoteReference", "endnoteRef")) {
            return false;
        }
        if (layout == null || layout.get(0).para != para) {
            layout = Layout.read(para, para);
        }
        return layout.get(layout.visibleAt(position)).node.name().startsWith("endnote");
    }
}
