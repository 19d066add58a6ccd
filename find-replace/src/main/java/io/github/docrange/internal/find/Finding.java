package io.github.docrange.internal.find;

import io.github.docrange.error.DocException;
import io.github.docrange.find.Query;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hit that follows edits: what a match is made of. */
public final class Finding {
    private static final @Nullable Span[] NO_GROUPS = {};

    private final Query query;
    private final Span span;
    private final @Nullable Span[] groups;
    private final int term;
    private final boolean hadText;

    private Finding(Query query, Span span, @Nullable Span[] groups, int term, boolean hadText) {
        this.query = query;
        this.span = span;
        this.groups = groups;
        this.term = term;
        this.hadText = hadText;
    }

    static Finding of(Query query, TextStory story, Hit hit) {
        Span span = story.span(hit.start(), hit.end());
        @Nullable Span[] groups = hit.groupCount() == 0 ? NO_GROUPS : new Span[hit.groupCount()];
        for (int group = 1; group <= groups.length; group++) {
            int from = hit.start(group);
            int to = hit.end(group);
            if (from >= 0) {
                groups[group - 1] = from == hit.start() && to == hit.end() ? span : story.span(from, to);
            }
        }
        return new Finding(query, span, groups, hit.term(), hit.start() < hit.end());
    }

    public Query query() {
        return query;
    }

    public Span span() {
        return span;
    }

    /** Gives a finding with the same groups that stands for another stretch. */
    public Finding at(Span other) {
        return new Finding(query, other, groups, term, other.start() < other.end());
    }

    /** Tells whether all that was found has been deleted since. */
    public boolean isGone() {
        return hadText && span.start() == span.end();
    }

    public int groupCount() {
        return groups.length;
    }

    /** Gives a group, or null if it took no part. Group 0 is the whole. */
    public @Nullable Span group(int number) {
        if (number < 0 || number > groups.length) {
            throw new DocException("There is no group " + number + " in this match of " + query + ": it has "
                    + groups.length + ", counted from 1.");
        }
        return number == 0 ? span : groups[number - 1];
    }

    public int numberOf(String name) {
        int number = Searcher.of(query).groupIndex(Objects.requireNonNull(name, "name"));
        if (number < 0) {
            throw new DocException("There is no group named \"" + name + "\" in " + query + ".");
        }
        return number;
    }

    /** Gives group 1, or the whole if there is no such group inside it. */
    public Span inner() {
        Span first = groups.length == 0 ? null : groups[0];
        return first != null && holds(first) ? first : span;
    }

    /** Tells whether a group lies inside. One in a look-around does not, nor need one after {@link #at}. */
    public boolean holds(Span group) {
        return group.story() == span.story() && span.start() <= group.start() && group.end() <= span.end();
    }

    /** Gives the term that was matched, as it was given; for a query of one pattern, that pattern. */
    public String term() {
        return Searcher.of(query).spec().patterns().get(term);
    }

    public String place() {
        return span.story().place(span.start(), span.end());
    }
}
