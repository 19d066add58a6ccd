package io.github.docrange.internal.navigation;

import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The cells, rows or tables of a story, chosen by the name of their element. Unlike other units they can nest, and there
 * can be text between them.
 */
record TableUnits(TextStory story, String element) implements Units {
    @Override
    public @Nullable Stretch at(int position) {
        Node block = position < 0 || position >= story.length()
                ? null
                : Blocks.enclosing(story.paraAt(position).node(), element);
        return block == null ? null : extent(block);
    }

    @Override
    public @Nullable Stretch after(int position) {
        Para para = position >= story.length() ? null : story.paraAt(position);
        for (; para != null; para = para.next()) {
            Stretch found = outermost(para, extent -> extent.start() >= position);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Override
    public @Nullable Stretch before(int position) {
        Para para = position <= 0 ? null : story.paraAt(position - 1);
        for (; para != null; para = para.previous()) {
            Stretch found = outermost(para, extent -> extent.end() <= position);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Lists the units that hold a paragraph, the innermost first. */
    List<Stretch> around(Para para) {
        List<Stretch> all = new ArrayList<>(0);
        Node block = para.length() == 0 ? null : Blocks.enclosing(para.node(), element);
        for (; block != null; block = Blocks.enclosing(block, element)) {
            all.add(extent(block));
        }
        return all;
    }

    private @Nullable Stretch outermost(Para para, Predicate<Stretch> fits) {
        Stretch found = null;
        for (Stretch extent : around(para)) {
            found = fits.test(extent) ? extent : found;
        }
        return found;
    }

    private Stretch extent(Node block) {
        return new Stretch(
                paraOf(Blocks.firstParagraph(block)).start(),
                paraOf(Blocks.lastParagraph(block)).end());
    }

    private Para paraOf(@Nullable Node paragraph) {
        return Objects.requireNonNull(story.paraOf(Objects.requireNonNull(paragraph)));
    }
}
