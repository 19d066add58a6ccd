package io.github.docrange.internal.field;

import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ParaListener;
import io.github.docrange.internal.story.TextStory;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the paragraphs of a story that are new or have changed, for work that need not look at the others again. */
final class ChangedParagraphs implements ParaListener {
    private final TextStory story;
    private final Set<Para> changed = new LinkedHashSet<>();

    ChangedParagraphs(TextStory story) {
        this.story = story;
        story.listenToParagraphs(this);
    }

    /** Lists those since the last call, or since this was made. */
    List<Para> take() {
        story.document().updateStories();
        List<Para> taken = List.copyOf(changed);
        // Clearing a hash set costs by its largest size ever, and removing does not.
        taken.forEach(changed::remove);
        return taken;
    }

    @Override
    public void removed(Para para) {
        changed.remove(para);
    }

    @Override
    public void changed(Para para) {
        changed.add(para);
    }
}
