package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.find.Query;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.find.Finding;
import io.github.docrange.internal.replace.SectionBreakGuard;
import io.github.docrange.internal.story.Span;

/**
 * A range that a search found, with its groups. They follow edits as it does.
 *
 * <pre>{@code
 * for (Match date : doc.findRegex("(?<year>\\d{4})-\\d\\d-\\d\\d")) {
 *     date.group("year").bold();
 * }
 * }</pre>
 */
public final class Match extends Range {
    final Finding finding;

    Match(Doc doc, Finding finding) {
        super(doc, finding.span());
        this.finding = finding;
    }

    /** Gives what a note is made of: group 1, or the whole match if it holds no such group. */
    Span inner() {
        return finding.inner();
    }

    @Override
    Span replace(Edit edit) {
        SectionBreakGuard breaks = new SectionBreakGuard(span.story(), finding.query());
        return doc().document.atomic(() -> super.replace(breaks.guard(edit)));
    }

    /** Gives the number of groups, not counting group 0. */
    public int groupCount() {
        return finding.groupCount();
    }

    /**
     * Gives what a group matched; group 0 is the whole match. A group that {@linkplain #hasGroup(int) took no part} is the
     * empty range at the end of the match.
     *
     * @throws DocException if the query has no such group
     */
    public Range group(int number) {
        Span group = finding.group(number);
        return doc().range(group != null ? group : span.story().span(end(), end()));
    }

    /** Gives what a named group of a regular expression matched, as {@link #group(int)} does. */
    public Range group(String name) {
        return group(finding.numberOf(name));
    }

    /**
     * Tells whether a group took part in the match. In a regular expression, one that is optional need not.
     *
     * @throws DocException if the query has no such group
     */
    public boolean hasGroup(int number) {
        return finding.group(number) != null;
    }

    /** Tells whether a named group took part in the match, as {@link #hasGroup(int)} does. */
    public boolean hasGroup(String name) {
        return hasGroup(finding.numberOf(name));
    }

    /** Gives the term of {@link Query#anyOf} that was found, spelt as it was given. For another query it is the pattern. */
    public String term() {
        return finding.term();
    }
}
