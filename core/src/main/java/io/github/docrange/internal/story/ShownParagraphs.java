package io.github.docrange.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paragraphs as the text shows them: what stands before a deleted mark belongs to the paragraph of the next mark. */
public final class ShownParagraphs {
    private ShownParagraphs() {}

    /** Lists the paragraphs that a span has a character of, or for an empty span the one that it lies in. */
    public static List<Para> touchedBy(Span span) {
        TextStory story = span.story();
        List<Para> found = new ArrayList<>();
        if (story.length() == 0) {
            return found;
        }
        Para last = story.paraAt(Math.max(span.start(), span.end() - 1));
        boolean reached = false;
        for (Para para = story.paraAt(span.start()); para != null; para = para.next()) {
            reached |= para == last;
            if (para.mark() != 0 || para.next() == null) {
                found.add(para);
                if (reached) {
                    break;
                }
            }
        }
        return found;
    }

    /** Counts the paragraphs that a span has a character of, where an empty span counts the one that it lies in. */
    public static int count(Span span) {
        TextStory story = span.story();
        return story.length() == 0
                ? 0
                : indexAt(story, Math.max(span.start(), span.end() - 1)) - indexAt(story, span.start()) + 1;
    }

    /** Gives one of the paragraphs that {@link #count} counts, by its zero-based index among them. */
    public static Span get(Span span, int index) {
        TextStory story = span.story();
        int number = indexAt(story, span.start()) + index;
        Para before = story.withMark(number - 1);
        Para own = story.withMark(number);
        return story.span(before == null ? 0 : before.end(), own == null ? story.length() : own.end());
    }

    private static int indexAt(TextStory story, int position) {
        return ParaIndex.marksBefore(story.paraAt(Math.min(position, story.length() - 1)));
    }

    /** Gives the position after the mark before a paragraph. */
    public static int start(Para para) {
        Para first = para;
        for (Para before = withTextBefore(para);
                before != null && before.mark() == 0;
                before = withTextBefore(before)) {
            first = before;
        }
        return first.start();
    }

    /** Gives the paragraph whose mark ends another's text: that one itself, unless its mark is deleted. */
    public static Para holderOfMark(Para para) {
        Para last = para;
        while (last.mark() == 0 && last.next != null) {
            last = withTextAfter(last, last.next);
        }
        return last;
    }

    /** Gives the nearest earlier paragraph that shows something. The index skips any number of deleted ones in one step. */
    private static @Nullable Para withTextBefore(Para para) {
        if (para.previous == null || para.previous.length > 0) {
            return para.previous;
        }
        int start = para.start();
        return start == 0 ? null : Objects.requireNonNull(para.story).paraAt(start - 1);
    }

    /** Gives the nearest later paragraph that shows something, or else the story's last. */
    private static Para withTextAfter(Para para, Para next) {
        return next.length > 0 ? next : Objects.requireNonNull(para.story).paraAt(para.end());
    }
}
