package io.github.docrange.internal.navigation;

import com.ibm.icu.text.BreakIterator;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Divides paragraphs into sentences with ICU, which loading this class brings in. It keeps the last paragraph's edges. */
final class Sentences {
    /** ICU takes this for a part of the character before it. */
    private static final char TRANSPARENT = 0x2060;

    private final BreakIterator breaks = BreakIterator.getSentenceInstance(Locale.ROOT);
    private final BitSet edges = new BitSet();
    private @Nullable TextStory known;
    private long version;
    private Stretch paragraph = new Stretch(0, 0);

    static Sentences of(Document document) {
        return document.service(Sentences.class, unused -> new Sentences());
    }

    /** Gives the sentence that holds the character at a position. */
    Stretch at(TextStory story, int position) {
        int at = position;
        while (trails(story, at)) {
            at--;
        }
        long now = story.part().tree().version();
        if (story != known || now != version || at < paragraph.start() || at >= paragraph.end()) {
            known = story;
            version = now;
            paragraph = Units.paragraph(story, at);
            divide(story);
        }
        int offset = at - paragraph.start();
        int end = paragraph.start() + edges.nextSetBit(offset + 1);
        while (end < story.length() && trails(story, end)) {
            end++;
        }
        return new Stretch(paragraph.start() + edges.previousSetBit(offset), end);
    }

    /** Tells whether a position holds an empty paragraph that follows another in the same cell, or outside any. */
    private static boolean trails(TextStory story, int at) {
        return at > 0
                && Marks.endsParagraph(story.charAt(at))
                && story.charAt(at - 1) == Marks.PARAGRAPH
                && Blocks.enclosing(story.paraAt(at).node(), "tc")
                        == Blocks.enclosing(story.paraAt(at - 1).node(), "tc");
    }

    private void divide(TextStory story) {
        char[] chars = story.text(paragraph.start(), paragraph.end()).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            // A custom mark can follow only where something other than a space does.
            if (chars[i] == Marks.NOTE && i + 1 < chars.length && !Words.isBlank(chars[i + 1])) {
                int end = NoteMark.endOfMark(story, paragraph.start() + i + 1) - paragraph.start();
                Arrays.fill(chars, i, end, TRANSPARENT);
            }
            chars[i] = switch (chars[i]) {
                case Marks.NOTE, Marks.OPTIONAL_HYPHEN -> TRANSPARENT;
                case Marks.NO_BREAK_HYPHEN -> '-';
                default -> Words.isBlank(chars[i]) ? ' ' : chars[i];
            };
        }
        String text = new String(chars);
        edges.clear();
        breaks.setText(text);
        for (int edge = breaks.first(); edge != BreakIterator.DONE; edge = breaks.next()) {
            if (edge == 0
                    || edge == text.length()
                    || !(Abbreviations.precede(text, edge) || Character.isLowerCase(text.codePointAt(edge)))) {
                edges.set(edge);
            }
        }
    }
}
