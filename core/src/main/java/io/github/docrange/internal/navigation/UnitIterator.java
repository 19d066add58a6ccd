package io.github.docrange.internal.navigation;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.text.Unit;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the units that a span touches, finding each only when it is asked for. What is left to visit is itself a
 * span, so text put in at its edges, which is after the last unit given or at the end of the story, is not visited.
 */
public final class UnitIterator implements Iterator<Span> {
    private final TextStory story;
    private final Units units;
    private @Nullable Span rest;
    private @Nullable Span ready;

    /**
     * Whether the story's last mark is still to be given as a unit. It is kept out of {@link #rest}, because appended
     * text goes before that mark and would otherwise be visited.
     */
    private boolean lastMarkIsDue;

    /**
     * Starts at the first unit that the span touches. The units must cover the story without gaps, so cells will not do.
     */
    public UnitIterator(Span scope, Unit unit) {
        story = scope.story();
        units = Units.of(story, unit);
        int last = story.length() - 1;
        if (last >= 0 && (unit != Unit.CHARACTER || scope.start() < scope.end())) {
            Stretch all = Moves.expand(scope, units);
            rest = story.span(all.start(), Math.min(all.end(), last));
            lastMarkIsDue =
                    all.end() > last && Objects.requireNonNull(units.at(last)).start() == last;
        }
    }

    @Override
    public boolean hasNext() {
        if (ready == null) {
            ready = advance();
        }
        return ready != null;
    }

    @Override
    public Span next() {
        Span next = hasNext() ? ready : null;
        if (next == null) {
            throw new NoSuchElementException();
        }
        ready = null;
        return next;
    }

    private @Nullable Span advance() {
        Stretch left = rest == null ? null : Stretch.of(rest);
        Stretch unit = left == null || left.isEmpty() ? null : units.at(left.start());
        if (left != null && unit != null) {
            rest = unit.end() < left.end() ? story.span(unit.end(), left.end()) : null;
            return story.span(left.start(), unit.end());
        }
        rest = null;
        boolean due = lastMarkIsDue && story.length() > 0;
        lastMarkIsDue = false;
        return due ? story.span(story.length() - 1, story.length()) : null;
    }
}
