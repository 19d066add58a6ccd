package io.github.docrange.internal.field;

import io.github.docrange.internal.field.Results.FormattedPiece;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Text that a field repeats from a story. Its formatting is read only when asked for, which must be before the next edit.
 */
final class Quotation {
    private final TextStory story;
    private final StringBuilder text = new StringBuilder();
    private final List<Consumer<List<FormattedPiece>>> readers = new ArrayList<>();

    Quotation(TextStory story) {
        this.story = story;
    }

    /** Adds a stretch of the story with the text that it has now. */
    Quotation addStored(int from, int to) {
        if (from < to) {
            text.append(story.text(from, to));
            readers.add(pieces -> read(from, to, pieces));
        }
        return this;
    }

    /** Adds the result that a field is about to get. */
    void addResult(FieldSite site, String result) {
        text.append(result);
        readers.add(pieces -> pieces.add(new FormattedPiece(result, Results.runProperties(site))));
    }

    String text() {
        return text.toString();
    }

    /** Gives the text, without note marks, cut where its runs end. */
    List<FormattedPiece> pieces() {
        List<FormattedPiece> pieces = new ArrayList<>();
        readers.forEach(reader -> reader.accept(pieces));
        return pieces;
    }

    /**
     * Cuts a result where the formatting of this text changes. The result may differ in case and lack note marks and the
     * closing paragraph mark. If a switch has changed more, there are no pieces.
     */
    List<FormattedPiece> pieces(String result) {
        List<FormattedPiece> pieces = new ArrayList<>();
        int at = 0;
        for (FormattedPiece piece : pieces()) {
            int length = Math.min(piece.text().length(), result.length() - at);
            if (!result.regionMatches(true, at, piece.text(), 0, length)) {
                return List.of();
            }
            if (length > 0) {
                pieces.add(new FormattedPiece(result.substring(at, at + length), piece.runProperties()));
            }
            at += length;
        }
        return at < result.length() ? List.of() : pieces;
    }

    private void read(int from, int to, List<FormattedPiece> pieces) {
        for (Atom atom : Atoms.read(story.paraAt(from), story.paraAt(to - 1)).all()) {
            int start = Math.max(from, atom.start);
            int end = Math.min(to, atom.end());
            if (start < end && !atom.isNoteMark()) {
                pieces.add(new FormattedPiece(
                        atom.text.substring(start - atom.start, end - atom.start), atom.runProperties()));
            }
        }
    }
}
