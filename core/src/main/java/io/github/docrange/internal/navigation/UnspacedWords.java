package io.github.docrange.internal.navigation;

import com.ibm.icu.text.BreakIterator;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Divides scripts without spaces by ICU's dictionaries, which loading this class brings in. It keeps the last run's edges. */
final class UnspacedWords {
    private final BreakIterator breaks = BreakIterator.getWordInstance(Locale.ROOT);
    private final BitSet edges = new BitSet();
    private @Nullable TextStory known;
    private long version;
    private int start;
    private int end;

    static UnspacedWords of(Document document) {
        return document.service(UnspacedWords.class, unused -> new UnspacedWords());
    }

    /** Tells whether a word starts with the character at a position, which is of such a script. */
    boolean isEdge(TextStory story, int at) {
        long now = story.part().tree().version();
        if (story != known || now != version || at < start || at >= end) {
            known = story;
            version = now;
            divide(story, at);
        }
        return edges.get(at - start);
    }

    private void divide(TextStory story, int at) {
        start = at;
        while (start > 0 && belongs(Character.codePointBefore(story, start))) {
            start = Character.offsetByCodePoints(story, start, -1);
        }
        end = at;
        while (end < story.length() && belongs(Character.codePointAt(story, end))) {
            end = Character.offsetByCodePoints(story, end, 1);
        }
        edges.clear();
        breaks.setText(story.text(start, end));
        for (int edge = breaks.first(); edge != BreakIterator.DONE; edge = breaks.next()) {
            edges.set(edge);
        }
    }

    private static boolean belongs(int c) {
        return Words.isUnspaced(c) || Graphemes.extendsPrevious(c);
    }
}
