package io.github.docrange;

import io.github.docrange.internal.story.Span;
import java.util.List;

/** A range that a search found. */
public final class Match extends Range {
    private final List<Span> groups;

    Match(Doc doc, Span span, List<Span> groups) {
        super(doc, span);
        this.groups = groups;
    }

    /** Gives what a note is made of: group 1, or the whole match if there is no group. */
    Span inner() {
        return groups.isEmpty() ? span : groups.get(0);
    }

    /** Gives what a group matched; group 0 is the whole match. */
    public Range group(int number) {
        return doc().range(number == 0 ? span : groups.get(number - 1));
    }
}
