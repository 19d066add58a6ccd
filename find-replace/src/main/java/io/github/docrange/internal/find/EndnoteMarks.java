package io.github.docrange.internal.find;

import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Tells whether the note mark at a position of a story is an endnote's. It serves one search. */
final class EndnoteMarks implements IntPredicate {
    private final TextStory story;
    private @Nullable Atoms atoms;

    EndnoteMarks(TextStory story) {
        this.story = story;
    }

    @Override
    public boolean test(int position) {
        Para para = story.paraAt(position);
        if (!para.node().mayHold("endnoteReference", "endnoteRef")) {
            return false;
        }
        if (atoms == null || atoms.get(0).para != para) {
            atoms = Atoms.read(para, para);
        }
        return atoms.get(atoms.visibleAt(position)).node.name().startsWith("endnote");
    }
}
