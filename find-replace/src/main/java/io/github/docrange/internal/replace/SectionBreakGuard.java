package io.github.docrange.internal.replace;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.find.Query;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.find.Searcher;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import java.util.List;

/**
 * Keeps a search for paragraph marks from taking section breaks by accident. A break shows in the text as an ordinary
 * mark, so a pattern that tidies blank lines matches it too. A match therefore removes a break only if it holds a whole
 * paragraph of text, or if the query names the break with {@code ^b}.
 */
public final class SectionBreakGuard {
    private final TextStory story;
    private final Query query;

    public SectionBreakGuard(TextStory story, Query query) {
        this.story = story;
        this.query = query;
    }

    /** Gives the edit to apply in place of one that replaces a whole match. */
    public Edit guard(Edit edit) {
        return guard(edit, new Stretch(edit.from(), edit.to()), true);
    }

    /** Adjusts the edits of one match, which are those of a list from an index on. */
    void guard(Span match, List<Edit> edits, int first) {
        for (int i = first; i < edits.size() && story.sectionBreaksBefore(null) > 0; i++) {
            edits.set(i, guard(edits.get(i), Stretch.of(match), edits.size() == first + 1));
        }
    }

    /** The editor passes each break to a mark of the new content, so it is enough to see that there are as many marks. */
    private Edit guard(Edit edit, Stretch match, boolean isOnlyEdit) {
        int breaks = BodySection.breaksIn(story, edit.from(), edit.to()).size();
        if (breaks > 0 && Searcher.of(query).namesSectionBreak()) {
            return edit.removingSectionBreaks();
        }
        long missing = breaks == 0 ? 0 : breaks - edit.content().pieces().stream().filter(Content.Mark.class::isInstance).count();
        if (missing <= 0 || holdsParagraphOfText(match)) {
            return edit;
        }
        int from = edit.from();
        int to = edit.to();
        Content content = new Content().addAll(edit.content());
        // A mark that the replacement keeps beside a deletion can take a break, which saves adding one.
        if (isOnlyEdit && content.isEmpty()) {
            to += to < match.end() && isPlainMark(to) ? 1 : 0;
            from -= to == edit.to() && match.start() < from && isPlainMark(from - 1) ? 1 : 0;
        }
        if (missing > (to - from) - (edit.to() - edit.from())) {
            match.in(story)
                    .report(
                            DiagnosticKind.SKIPPED,
                            "Kept the section break in the match " + story.place(match.start(), match.end())
                                    + ". To remove section breaks, find them with the caret code ^b.");
        }
        for (long i = 0; i < missing; i++) {
            content.mark(null);
        }
        return new Edit(from, to, content, edit.side(), edit.moved());
    }

    private boolean isPlainMark(int position) {
        return story.charAt(position) == Marks.PARAGRAPH && !story.paraAt(position).endsSection();
    }

    private boolean holdsParagraphOfText(Stretch match) {
        boolean whole = match.start() == 0 || Marks.endsParagraph(story.charAt(match.start() - 1));
        boolean hasText = false;
        for (char c : story.text(match.start(), match.end()).toCharArray()) {
            if (!Marks.endsParagraph(c)) {
                hasText |= !Character.isWhitespace(c) && !Character.isSpaceChar(c);
            } else if (whole && hasText) {
                return true;
            } else {
                whole = true;
                hasText = false;
            }
        }
        return false;
    }
}
