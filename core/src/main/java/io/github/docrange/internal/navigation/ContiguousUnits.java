package io.github.docrange.internal.navigation;

import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Units that cover a story with no gap between them. */
record ContiguousUnits(TextStory story, IntFunction<Stretch> finder) implements Units {
    @Override
    public @Nullable Stretch at(int position) {
        return position < 0 || position >= story.length() ? null : finder.apply(position);
    }

    @Override
    public @Nullable Stretch after(int position) {
        Stretch here = at(position);
        return here == null || here.start() == position ? here : at(here.end());
    }

    @Override
    public @Nullable Stretch before(int position) {
        Stretch here = at(position - 1);
        return here == null || here.end() == position ? here : at(here.start() - 1);
    }
}
