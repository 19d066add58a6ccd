package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Diff;
import io.github.docrange.internal.diff.Difference;
import io.github.docrange.revision.Marking;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Narrows replaced words to the characters that differ, where most of them are kept. Unrelated words stay replaced whole. */
final class Letters {
    private final Deque<Token.Piece> pieces = new ArrayDeque<>();
    private final Token first;
    private final String text;
    private final List<Token> result;
    private int done;

    private Letters(List<Token> tokens, List<Token> result) {
        this.result = result;
        first = tokens.get(0);
        tokens.forEach(token -> pieces.addAll(token.pieces));
        StringBuilder all = new StringBuilder();
        pieces.forEach(piece -> all.append(piece.isAnchor() ? "" : piece.text()));
        text = all.toString();
    }

    /** Cuts the tokens of a passage's replacements anew. Call it after moves have been found, which go by whole words. */
    static void keepCommon(Passage passage, boolean ignoresCase) {
        List<Difference> changes = passage.changes();
        List<Token> old = List.copyOf(passage.old);
        List<Token> now = List.copyOf(passage.now);
        passage.old.clear();
        passage.now.clear();
        int i = 0;
        int j = 0;
        for (Difference change : changes) {
            List<Token> deleted = old.subList(change.oldStart(), change.oldEnd());
            List<Token> inserted = now.subList(change.newStart(), change.newEnd());
            if (isText(deleted) && isText(inserted)) {
                passage.old.addAll(old.subList(i, change.oldStart()));
                passage.now.addAll(now.subList(j, change.newStart()));
                narrow(new Letters(deleted, passage.old), new Letters(inserted, passage.now), ignoresCase);
                i = change.oldEnd();
                j = change.newEnd();
            }
        }
        passage.old.addAll(old.subList(i, old.size()));
        passage.now.addAll(now.subList(j, now.size()));
    }

    private static boolean isText(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> token.type != Token.Type.SPACE)
                && tokens.stream().allMatch(token -> token.isText() && token.move == null)
                && tokens.stream()
                        .flatMap(token -> token.pieces.stream())
                        .allMatch(piece -> piece.isAnchor() || piece.text() != null);
    }

    private static void narrow(Letters old, Letters now, boolean ignoresCase) {
        List<Difference> differences = new ArrayList<>(Diff.readable(
                ignoresCase ? Words.withoutCase(old.text) : old.text,
                ignoresCase ? Words.withoutCase(now.text) : now.text,
                Marking.CHARACTERS));
        differences.add(new Difference(old.text.length(), old.text.length(), now.text.length(), now.text.length()));
        for (Difference difference : differences) {
            if (difference.oldStart() > old.done) {
                old.cut(difference.oldStart()).pairWith(now.cut(difference.newStart()));
            }
            if (difference.oldEnd() > old.done) {
                old.cut(difference.oldEnd());
            }
            if (difference.newEnd() > now.done) {
                now.cut(difference.newEnd());
            }
        }
    }

    /** Makes the next token, of the text up to an offset. */
    private Token cut(int end) {
        List<Token.Piece> own = new ArrayList<>();
        while (done < end) {
            Token.Piece piece = pieces.pop();
            int pieceEnd = done + piece.width();
            if (pieceEnd > end) {
                pieces.push(part(piece, end, pieceEnd));
                piece = part(piece, done, end);
            }
            own.add(piece);
            done += piece.width();
        }
        Token token = new Token(Token.Type.WORD, 0, own, first.wrapper);
        result.add(token);
        return token;
    }

    private Token.Piece part(Token.Piece piece, int from, int to) {
        return new Token.Piece(piece.leaf(), piece.run(), text.substring(from, to), to - from, false);
    }
}
