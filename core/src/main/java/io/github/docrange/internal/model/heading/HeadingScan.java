package io.github.docrange.internal.model.heading;

import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.list.Label;
import io.github.docrange.internal.model.list.Labels;
import io.github.docrange.internal.model.list.Level;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the paragraphs that have an outline level and some text or a number. */
public final class HeadingScan {
    /**
     * One heading.
     *
     * @param level from 1 to 9
     * @param start where its text starts, which is before {@code para} if a deleted mark lies in it
     */
    public record Entry(
            Para para, int start, int level, @Nullable Label label, String text) {
        public String number() {
            return label == null || label.isBullet() ? "" : label.text();
        }

        public String fullText() {
            String number = number();
            boolean tight = label == null
                    || label.suffix().isEmpty()
                    || number.isEmpty()
                    || number.endsWith(" ")
                    || text.isEmpty();
            return number + (tight ? "" : " ") + text;
        }
    }

    private HeadingScan() {}

    /** Lists the headings among the paragraphs that a span touches. */
    public static List<Entry> in(Span span) {
        TextStory story = span.story();
        List<Entry> found = new ArrayList<>();
        Effective effective = Effective.of(story.document());
        for (Para para : ShownParagraphs.touchedBy(span)) {
            int level = effective.outlineLevel(para);
            if (level >= 1 && level <= Level.COUNT) {
                Entry entry = entry(story, para, level, Labels.of(story).get(para));
                if (!entry.fullText().isEmpty()) {
                    found.add(entry);
                }
            }
        }
        return found;
    }

    /** Describes the heading that a span starts in, but for its label, which takes a pass over the story after an edit. */
    public static Entry unlabelled(Span heading) {
        TextStory story = heading.story();
        Para para = ShownParagraphs.touchedBy(heading).get(0);
        return entry(story, para, Effective.of(story.document()).outlineLevel(para), null);
    }

    /** Gives an entry the label that its span has now, or none if its text has been deleted. */
    public static Entry labelled(Entry entry, Span heading) {
        Label label = heading.start() == heading.end()
                ? null
                : Labels.of(heading.story())
                        .get(ShownParagraphs.touchedBy(heading).get(0));
        return new Entry(entry.para, entry.start, entry.level, label, entry.text);
    }

    private static Entry entry(TextStory story, Para para, int level, @Nullable Label label) {
        int start = ShownParagraphs.start(para);
        return new Entry(
                para,
                start,
                level,
                label,
                Marks.plain(story.text(start, para.end())).strip());
    }
}
