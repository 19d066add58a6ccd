package io.github.docrange;

import io.github.docrange.find.Query;
import io.github.docrange.internal.find.Finder;
import io.github.docrange.internal.story.Span;
import java.util.List;
import java.util.Optional;

/** What can be searched: a document, a story, a range. Every search is case-sensitive until its query says otherwise. */
public abstract class Searchable {
    Searchable() {}

    abstract Doc owner();

    /** Gives what this stands for, in document order. */
    abstract List<Span> spans();

    /**
     * Finds markers: {@code *} is any text, {@code ?} any character, {@code \} escapes, and all else is itself.
     *
     * @see Query#marker
     */
    public final Matches find(String marker) {
        return find(Query.marker(marker));
    }

    /** Finds literal text. */
    public final Matches findText(String text) {
        return find(Query.text(text));
    }

    /**
     * Finds a pattern in the language of Word's "Use wildcards".
     *
     * @see Query#wildcards
     */
    public final Matches findWildcards(String pattern) {
        return find(Query.wildcards(pattern));
    }

    /**
     * Finds a regular expression, with {@code ^} and {@code $} at the edges of paragraphs.
     *
     * @see Query#regex(String)
     */
    public final Matches findRegex(String regex) {
        return find(Query.regex(regex));
    }

    /**
     * Finds all matches of a query, in document order. A document is searched in all its stories, the body first; a range
     * strictly inside itself. Unclosed markers and imported content that cannot be searched are {@linkplain Doc#warnings
     * warned} of.
     */
    public final Matches find(Query query) {
        Doc doc = owner();
        Finder.Result found = this instanceof Doc
                ? Finder.everywhere(doc.document, query)
                : Finder.inside(doc.document, spans(), query);
        return new Matches(doc, query, found.matches(), found.unclosed());
    }

    /** Finds the nearest match after or before a span of this document. */
    final Optional<Match> findBeside(Span span, Query query, boolean forward) {
        return Finder.beside(span, query, forward).map(finding -> new Match(owner(), finding));
    }
}
