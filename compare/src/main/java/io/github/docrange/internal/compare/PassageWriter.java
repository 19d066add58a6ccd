package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Difference;
import io.github.docrange.internal.edit.Redline;
import io.github.docrange.internal.edit.TrackedMove;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds the paragraphs of the redline from the tokens of a passage. Each mark keeps the properties of its paragraph, and a
 * deletion precedes the insertion that replaces it. If nothing differs, the revised paragraphs stay as they are.
 */
final class PassageWriter {
    private final StoryComparison story;
    private final Comparison comparison;
    private final Passage passage;
    private final Consumer<Node> place;
    private final RunWriter runs;

    /** The paragraphs and anchors that are finished, each with the revised paragraph that it takes the place of, if any. */
    private final Map<Node, @Nullable Node> written = new LinkedHashMap<>();

    /** The spaces and tabs that only one version has, and that are no difference. */
    private final Set<Token> ignored = new HashSet<>();

    private boolean changed;

    PassageWriter(StoryComparison story, Passage passage, Consumer<Node> place) {
        this.story = story;
        this.passage = passage;
        this.place = place;
        comparison = story.comparison;
        runs = new RunWriter(story);
    }

    void write() {
        List<Token> old = passage.old;
        List<Token> now = passage.now;
        if (comparison.options.ignoresWhiteSpace()) {
            passage.changes().forEach(this::ignoreIfWhiteSpace);
        }
        // Where the revised side has passed its last mark on, the original's must end the paragraph.
        boolean endsWithOld = !now.isEmpty() && now.get(now.size() - 1).type != Token.Type.MARK;
        int oldEnd = old.size() - (endsWithOld ? 1 : 0);
        int early = afterOpenFields(now, 0);
        for (int i = 0, j = 0; i < oldEnd || j < now.size(); ) {
            if (j >= early && i < oldEnd && old.get(i).partner == null) {
                writeChanged(old.get(i++), true);
            } else if (now.get(j).partner == null) {
                writeChanged(now.get(j++), false);
            } else {
                writeKept(old.get(i++), now.get(j++));
                early = afterOpenFields(now, j);
            }
        }
        if (endsWithOld) {
            writeChanged(old.get(oldEnd), true);
        }
        if (changed || runs.hasRecorded() || passage.hasBorrowedMark) {
            story.changed = true;
            putInPlace();
        }
    }

    /**
     * Gives the index after the inserted tokens, from an index on, that end fields which began before it. They are written before
     * the deletion, since a deleted field that began there would overlap them.
     */
    private static int afterOpenFields(List<Token> now, int from) {
        int after = from;
        int depth = 0;
        for (int at = from; at < now.size() && now.get(at).partner == null; at++) {
            Token token = now.get(at);
            if (token.type == Token.Type.FIELD_START && token.companions.size() > 1) {
                depth++;
            } else if (token.type == Token.Type.FIELD_END && depth > 0) {
                depth--;
            } else if (token.type == Token.Type.FIELD_END && token.wrapper == null && token.move == null) {
                after = at + 1;
            }
        }
        return after;
    }

    /** White space that changes together with a word or a mark is marked with it, or rejecting would run words together. */
    private void ignoreIfWhiteSpace(Difference change) {
        List<Token> tokens = new ArrayList<>(passage.old.subList(change.oldStart(), change.oldEnd()));
        tokens.addAll(passage.now.subList(change.newStart(), change.newEnd()));
        if (tokens.stream().allMatch(token -> token.type == Token.Type.SPACE)) {
            ignored.addAll(tokens);
        }
    }

    private void putInPlace() {
        List<Node> waiting = new ArrayList<>();
        written.forEach((node, replaced) -> {
            Alternates.mirrorAll(node);
            waiting.add(node);
            if (replaced != null) {
                waiting.forEach(replaced::addBefore);
                waiting.clear();
                replaced.remove();
            }
        });
        waiting.forEach(place);
    }

    private void writeChanged(Token token, boolean deleted) {
        if (ignored.contains(token)) {
            writeKeptPieces(deleted ? token.pieces : List.of(), deleted ? List.of() : token.pieces, false);
            return;
        }
        changed = true;
        Redline.Move move = token.move;
        RevisionElement plain = deleted ? RevisionElement.DELETION : RevisionElement.INSERTION;
        RevisionElement how = move == null ? plain : deleted ? RevisionElement.MOVED_FROM : RevisionElement.MOVED_TO;
        TrackedMove.Ends range = move == null ? null : deleted ? move.from() : move.to();
        if (range != null && token.startsMove) {
            runs.add(range.start());
        }
        for (Token.Piece piece : token.pieces) {
            runs.write(piece, piece.text(), deleted, piece.isAnchor() ? null : how, null);
        }
        if (token.type == Token.Type.OPEN && token.element != null) {
            runs.open(deleted ? story.copy(shell(token)) : shell(token));
        } else if (token.type == Token.Type.CLOSE && token.element != null) {
            Node wrapper = runs.close();
            if (wrapper.is("sdt")) {
                comparison.redline.markControl(wrapper, plain);
            }
        } else if (token.type == Token.Type.MARK) {
            Node paragraph = deleted ? story.copy(shell(token)) : shell(token);
            comparison.redline.markParagraph(paragraph, how);
            written.put(runs.end(paragraph), deleted ? null : token.paragraph);
        }
        if (range != null && token.endsMove && token.type == Token.Type.MARK) {
            written.put(range.end(), null);
        } else if (range != null && token.endsMove) {
            runs.add(range.end());
        }
    }

    private void writeKept(Token old, Token now) {
        boolean recoded = now.type == Token.Type.FIELD_START
                && !FieldCodes.plain(old.pieces).equals(FieldCodes.plain(now.pieces));
        changed |= recoded;
        writeKeptPieces(old.pieces, now.pieces, recoded);
        if (now.type == Token.Type.OPEN && now.element != null) {
            runs.open(shell(now));
        } else if (now.type == Token.Type.CLOSE && now.element != null) {
            runs.close();
        } else if (now.type == Token.Type.MARK) {
            Node paragraph = shell(now);
            changed |= comparison.formatting.compareParagraphs(
                    Objects.requireNonNull(old.element), paragraph, story.original.part(), story.revised.part());
            written.put(runs.end(paragraph), now.paragraph);
        }
    }

    /**
     * Goes through the pieces of both versions side by side, since their runs and anchors may cut a word differently.
     *
     * @param recoded whether they are the start of a field whose code alone is replaced
     */
    private void writeKeptPieces(List<Token.Piece> old, List<Token.Piece> now, boolean recoded) {
        int at = 0;
        int used = 0;
        int code = 0;
        for (Token.Piece piece : now) {
            String text = piece.text();
            if (recoded && piece.leaf().is("instrText")) {
                at = passUncompared(old, at, true);
                runs.write(piece, null, false, RevisionElement.INSERTION, null);
            } else if (piece.width() == 0) {
                boolean isCode = piece.leaf().is("instrText");
                runs.write(piece, text, false, null, isCode ? codeAt(old, at, code) : null);
                code += isCode ? piece.leaf().text().length() : 0;
            } else {
                code = 0;
            }
            for (int done = 0; done < piece.width(); ) {
                at = passUncompared(old, at, false);
                Token.Piece before = at < old.size() ? old.get(at) : null;
                int width =
                        before == null ? piece.width() - done : Math.min(piece.width() - done, before.width() - used);
                if (before != null && text == null) {
                    compareInside(before.leaf(), piece.leaf());
                }
                runs.write(piece, text == null ? null : text.substring(done, done + width), false, null, before);
                done += width;
                used += width;
                if (before != null && used == before.width()) {
                    at++;
                    used = 0;
                }
            }
        }
        for (; at < old.size(); at++) {
            at = passUncompared(old, at, false);
        }
    }

    /** Gives the piece that holds a character of the field code which starts at an index, or else the last piece of that code. */
    private static Token.@Nullable Piece codeAt(List<Token.Piece> pieces, int from, int offset) {
        Token.Piece found = null;
        for (int at = from, passed = 0; at < pieces.size() && pieces.get(at).width() == 0 && passed <= offset; at++) {
            if (pieces.get(at).leaf().is("instrText")) {
                found = pieces.get(at);
                passed += found.leaf().text().length();
            }
        }
        return found;
    }

    /** Writes the original's anchors from an index on, and on request its code as deleted. Gives the index of the next other piece. */
    private int passUncompared(List<Token.Piece> old, int from, boolean withCode) {
        int at = from;
        for (; at < old.size() && old.get(at).width() == 0; at++) {
            Token.Piece piece = old.get(at);
            if (piece.isAnchor() || withCode) {
                runs.write(piece, null, true, piece.isAnchor() ? null : RevisionElement.DELETION, null);
                changed = true;
            }
        }
        return at;
    }

    /** Compares the note or the text boxes of two paired leaves. */
    private void compareInside(Node old, Node now) {
        if (NoteType.isReference(now)) {
            comparison.compareNotes(old, now);
        } else if (now.mayHold("txbxContent")) {
            List<Node> oldBoxes = boxes(old);
            List<Node> newBoxes = boxes(now);
            for (int i = 0; i < Math.min(oldBoxes.size(), newBoxes.size()); i++) {
                changed |= new StoryComparison(comparison, story.original.part(), story.revised.part())
                        .run(oldBoxes.get(i), newBoxes.get(i));
            }
        }
    }

    private static List<Node> boxes(Node shape) {
        return shape.descendants("txbxContent").stream()
                .filter(box -> box.ancestor("txbxContent") == shape.ancestor("txbxContent"))
                .toList();
    }

    /** Copies a token's paragraph or wrapper with its properties, and without its content. */
    private static Node shell(Token token) {
        Node element = Objects.requireNonNull(token.element);
        Node shell = element.shell();
        for (Node child = element.first(); child != null; child = child.next()) {
            if (Inline.isProperty(child)) {
                shell.append(child.copy());
            }
        }
        return shell;
    }
}
