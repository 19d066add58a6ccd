package io.github.docrange.internal.find;

import io.github.docrange.internal.criteria.Qualifying;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches one story inside the stretches that have the formatting a query asks for. No hit is empty. */
final class FormattedSearch {
    private final TextStory story;
    private final Searcher searcher;
    private final Qualifying qualifying;
    private final boolean hasText;

    FormattedSearch(TextStory story, Searcher searcher) {
        this.story = story;
        this.searcher = searcher;
        Spec spec = searcher.spec();
        hasText = spec.syntax() != Syntax.FORMATTED;
        qualifying = new Qualifying(story, spec.criteria(), hasText || spec.has(QueryOption.ACROSS_PARAGRAPHS));
    }

    /**
     * Finds every hit, given the hits of the same search without formatting. Each hit starts inside one of those, so
     * formatting is resolved only from there to the end of the formatted text.
     */
    Found all(Found plain, int from, int to) {
        List<Hit> hits = new ArrayList<>();
        int at = from;
        for (Hit candidate : hasText ? plain.hits() : List.of(new Hit(from, to))) {
            at = Math.max(at, candidate.start());
            while (at < candidate.end() && (at = qualifying.nextStart(at, candidate.end())) < candidate.end()) {
                int end = qualifying.nextEnd(at, to);
                searcher.within(story, at, end).hits().stream()
                        .filter(hit -> hit.start() < hit.end())
                        .forEach(hits::add);
                at = end;
            }
        }
        return new Found(
                hits,
                plain.unclosed().stream()
                        .filter(hit -> qualifying.nextEnd(hit.start(), hit.end()) == hit.end())
                        .toList());
    }

    /** Finds the first hit, in windows of growing size. */
    @Nullable
    Hit next(int from, int to) {
        int at = from;
        for (long size = Searcher.FIRST_WINDOW; (at = qualifying.nextStart(at, to)) < to; ) {
            int limit = (int) Math.min(to, at + size);
            int end = qualifying.nextEnd(at, limit);
            boolean goesOn = end == limit && limit < to;
            Hit hit = searcher.first(story, at, end, goesOn);
            if (hit != null && hit.start() < hit.end()) {
                return hit;
            }
            at = hit != null ? hit.end() : goesOn ? at : end;
            size = hit == null && goesOn ? 2 * size : Searcher.FIRST_WINDOW;
        }
        return null;
    }

    /** Finds the last hit, in windows of growing size. */
    @Nullable
    Hit previous(int from, int to) {
        return Searcher.last(
                story,
                from,
                to,
                start -> all(searcher.within(story, start, to), start, to).hits());
    }
}
