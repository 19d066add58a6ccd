package io.github.docrange.internal.replace;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.find.Query;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.find.Searcher;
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
    private final boolean removes;

    public SectionBreakGuard(TextStory story, Query query) {
        this.story = story;
        removes = Searcher.of(query).namesSectionBreak();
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
        if (removes) {
            return edit.removingSectionBreaks();
        }
        if (SectionBreaks.countLost(story, edit) == 0 || holdsParagraphOfText(match)) {
            return edit;
        }
        int from = edit.from();
        int to = edit.to();
        Content content = new Content().addAll(edit.content());
        // A mark that the replacement keeps beside a deletion can take a break, which saves adding one.
        if (isOnlyEdit && content.isEmpty() && to < match.end() && isPlainMark(to)) {
            to++;
            content.mark(null);
        } else if (isOnlyEdit && content.isEmpty() && match.start() < from && isPlainMark(from - 1)) {
            from--;
            content.mark(null);
        }
        Edit guarded = new Edit(from, to, content, edit.side(), edit.moved());
        if (SectionBreaks.countLost(story, guarded) > 0) {
            match.in(story)
                    .report(
                            DiagnosticKind.SKIPPED,
                            "Kept the section break in the match " + story.place(match.start(), match.end())
                                    + ". To remove section breaks, find them with the caret code ^b.");
        }
        for (int lost = SectionBreaks.countLost(story, guarded);
                lost > 0;
                lost = SectionBreaks.countLost(story, guarded)) {
            for (int i = 0; i < lost; i++) {
                content.mark(null);
            }
        }
        return guarded;
    }

    private boolean isPlainMark(int position) {
        return story.charAt(position) == Marks.PARAGRAPH
                && !story.paraAt(position).endsSection();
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
