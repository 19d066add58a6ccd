package io.github.docrange;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The matches of one search, in document order. Each follows edits, so editing while iterating is safe. */
public final class Matches extends Formattable<Matches> implements Iterable<Match> {
    private final Doc doc;
    private final List<Match> matches;

    Matches(Doc doc, List<Match> matches) {
        this.doc = doc;
        this.matches = List.copyOf(matches);
    }

    /** Gives the number of matches. */
    public int count() {
        return matches.size();
    }

    /** Gives the present text of each match. */
    public List<String> texts() {
        return stream().map(Range::text).toList();
    }

    /** Gives the matches as a stream. */
    public Stream<Match> stream() {
        return matches.stream();
    }

    @Override
    public Iterator<Match> iterator() {
        return matches.iterator();
    }

    /** Puts literal text in place of each match. */
    public Doc replaceWith(String text) {
        Content content = Content.of(text);
        Map<TextStory, List<Edit>> edits = new LinkedHashMap<>();
        for (Span span : spans()) {
            edits.computeIfAbsent(span.story(), story -> new ArrayList<>())
                    .add(Edit.replace(span.start(), span.end(), content));
        }
        doc.document.atomically(() -> Editor.applyAll(edits));
        return doc;
    }

    /** Deletes each match. */
    public Doc delete() {
        return replaceWith("");
    }

    /**
     * Turns each match into a footnote, whose mark stands where the match stood. The note holds group 1, or the whole match
     * if there is no group, with its formatting, links, fields and pictures. A match where Word allows no note stays, with
     * a {@linkplain Doc#warnings warning}.
     */
    public Doc toFootnotes() {
        doc.footnotes().convert(matches);
        return doc;
    }

    /** Turns each match into an endnote, as {@link #toFootnotes} does into a footnote. */
    public Doc toEndnotes() {
        doc.endnotes().convert(matches);
        return doc;
    }

    @Override
    Matches self() {
        return this;
    }

    @Override
    Doc owner() {
        return doc;
    }

    @Override
    List<Span> spans() {
        return stream().map(match -> match.span).toList();
    }
}
