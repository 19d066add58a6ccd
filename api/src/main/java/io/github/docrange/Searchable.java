package io.github.docrange;

import io.github.docrange.find.Query;
import io.github.docrange.internal.find.Hit;
import io.github.docrange.internal.find.Searcher;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.List;

/** What can be searched: a document, a story, a range. Every search is case-sensitive until its query says otherwise. */
public abstract class Searchable {
    Searchable() {}

    abstract Doc owner();

    /** Gives what this stands for, in document order. */
    abstract List<Span> spans();

    /** Finds markers: {@code *} is any text, {@code ?} any character, {@code \} escapes, and all else is itself. */
    public final Matches find(String marker) {
        return find(Query.marker(marker));
    }

    /** Finds literal text. */
    public final Matches findText(String text) {
        return find(Query.text(text));
    }

    /** Finds all matches of a query, in document order. */
    public final Matches find(Query query) {
        Searcher searcher = Searcher.of(query);
        List<Match> matches = new ArrayList<>();
        for (Span scope : spans()) {
            TextStory story = scope.story();
            for (Hit hit :
                    searcher.all(story.text(), scope.start(), scope.end()).hits()) {
                List<Span> groups = new ArrayList<>();
                for (int group = 1; group <= hit.groupCount(); group++) {
                    groups.add(story.span(hit.start(group), hit.end(group)));
                }
                matches.add(new Match(owner(), story.span(hit.start(), hit.end()), groups));
            }
        }
        return new Matches(owner(), matches);
    }
}
