package io.github.docrange.internal.navigation;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.IncrementalScan;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;

/** Where the body's sections end. */
public final class SectionBreaks {
    private final TextStory body;
    private final IncrementalScan<Para> breaks;

    private SectionBreaks(Document document) {
        body = document.body();
        breaks = new IncrementalScan<>(body, (para, previous) -> Units.sectionEndedBy(para) == null ? null : para);
    }

    public static SectionBreaks of(Document document) {
        return document.service(SectionBreaks.class, SectionBreaks::new);
    }

    /** Gives the zero-based index of the section at a position of the body. */
    public int indexAt(int position) {
        return body.length() == 0 ? 0 : breaks.countBefore(body.paraAt(position).start());
    }

    /** Gives the section at a position of the body. */
    Stretch sectionAt(int position) {
        int index = indexAt(position);
        Para before = breaks.get(index - 1);
        Para last = breaks.reach(index);
        return new Stretch(before == null ? 0 : before.end(), last == null ? body.length() : last.end());
    }
}
