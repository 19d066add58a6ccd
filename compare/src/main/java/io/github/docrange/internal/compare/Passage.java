package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Difference;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring paragraphs of the two versions that are compared as one stream of tokens, so that a split is one inserted mark.
 * A paragraph that only one version has is a passage too, and is cut into tokens only if a part of it may have moved.
 */
final class Passage implements Step {
    /** A lone kept word between two changes is a coincidence if both are this many times as long. */
    private static final int DWARFED = 4;

    final List<Block> oldBlocks;
    final List<Block> newBlocks;
    final List<Token> old = new ArrayList<>();
    final List<Token> now = new ArrayList<>();

    /** Whether it is the next block after the passage that is listed before it. */
    boolean followsPrevious;

    /** Whether it has taken over the mark of an earlier paragraph, and so must be written even if all its tokens are kept. */
    boolean hasBorrowedMark;

    private final StoryComparison story;
    private boolean isRead;

    Passage(StoryComparison story, List<Block> oldBlocks, List<Block> newBlocks) {
        this.story = story;
        this.oldBlocks = oldBlocks;
        this.newBlocks = newBlocks;
    }

    boolean isRead() {
        return isRead;
    }

    boolean isOneSided() {
        return oldBlocks.isEmpty() || newBlocks.isEmpty();
    }

    /** Cuts the paragraphs into tokens and pairs those, if that has not been done. */
    Passage read() {
        if (!isRead) {
            isRead = true;
            oldBlocks.forEach(block ->
                    Blocks.eachParagraph(block.node, paragraph -> old.addAll(story.original.tokens(paragraph))));
            newBlocks.forEach(block ->
                    Blocks.eachParagraph(block.node, paragraph -> now.addAll(story.revised.tokens(paragraph))));
            if (!isOneSided()) {
                pairTokens();
            }
        }
        return this;
    }

    /** Spaces are left out of the diff, which would otherwise keep them in preference to words. */
    private void pairTokens() {
        Token oldMark = old.get(old.size() - 1);
        Token newMark = now.get(now.size() - 1);
        if (oldMark.key == newMark.key) {
            oldMark.pairWith(newMark);
        }
        // Text that has its twin elsewhere is paired with this only so that the last marks are.
        Block first = oldBlocks.get(0);
        Block other = newBlocks.get(0);
        boolean isPair = oldBlocks.size() == 1 && newBlocks.size() == 1;
        if (!isPair
                || first.key == other.key
                || (first.cutsField && other.cutsField)
                || !(first.hasTwin || other.hasTwin)) {
            List<Token> before = withoutSpaces(old);
            List<Token> after = withoutSpaces(now);
            BlockAlignment.eachKept(
                    keys(before), keys(after), (i, j) -> before.get(i).pairWith(after.get(j)));
            changes().forEach(this::pairEnds);
            dropCoincidences();
        }
        for (Token token : old) {
            if (token.type == Token.Type.MARK && token.partner != null) {
                story.comparison.formatting.pairLists(properties(token), properties(token.partner));
            }
        }
    }

    private static @Nullable Node properties(Token mark) {
        return Objects.requireNonNull(mark.element).child("pPr");
    }

    private static List<Token> withoutSpaces(List<Token> tokens) {
        List<Token> rest = new ArrayList<>(tokens.subList(0, tokens.size() - 1));
        rest.removeIf(token -> token.type == Token.Type.SPACE);
        return rest;
    }

    private static int[] keys(List<Token> tokens) {
        int[] keys = new int[tokens.size()];
        Arrays.setAll(keys, i -> tokens.get(i).key);
        return keys;
    }

    private void pairEnds(Difference change) {
        int i = change.oldStart();
        int j = change.newStart();
        while (i < change.oldEnd() && j < change.newEnd() && old.get(i).key == now.get(j).key) {
            old.get(i++).pairWith(now.get(j++));
        }
        for (int k = change.oldEnd() - 1, l = change.newEnd() - 1;
                k >= i && l >= j && old.get(k).key == now.get(l).key;
                k--, l--) {
            old.get(k).pairWith(now.get(l));
        }
    }

    /** Lists the stretches of tokens that have no partners. */
    List<Difference> changes() {
        List<Difference> changes = new ArrayList<>();
        for (int i = 0, j = 0; i < old.size() || j < now.size(); i++, j++) {
            int oldStart = i;
            int newStart = j;
            while (i < old.size() && old.get(i).partner == null) {
                i++;
            }
            while (j < now.size() && now.get(j).partner == null) {
                j++;
            }
            if (i > oldStart || j > newStart) {
                changes.add(new Difference(oldStart, i, newStart, j));
            }
        }
        return changes;
    }

    /** Makes one change of two between which too little is kept to be worth reading. */
    private void dropCoincidences() {
        int[] oldWidths = widths(old);
        int[] newWidths = widths(now);
        Deque<Difference> done = new ArrayDeque<>();
        for (Difference next : changes()) {
            Difference change = next;
            while (!done.isEmpty() && isCoincidence(done.element(), change, oldWidths, newWidths)) {
                Difference first = done.pop();
                old.subList(first.oldEnd(), change.oldStart()).forEach(Token::unpair);
                change = new Difference(first.oldStart(), change.oldEnd(), first.newStart(), change.newEnd());
            }
            done.push(change);
        }
    }

    private boolean isCoincidence(Difference first, Difference second, int[] oldWidths, int[] newWidths) {
        int words = 0;
        for (Token token : old.subList(first.oldEnd(), second.oldStart())) {
            words += token.type == Token.Type.WORD ? 1 : 0;
            if (!token.isText() || words > 1) {
                return false;
            }
        }
        boolean deletes = first.oldStart() < first.oldEnd() || second.oldStart() < second.oldEnd();
        boolean inserts = first.newStart() < first.newEnd() || second.newStart() < second.newEnd();
        int kept = oldWidths[second.oldStart()] - oldWidths[first.oldEnd()];
        int smaller = Math.min(size(first, oldWidths, newWidths), size(second, oldWidths, newWidths));
        return deletes && inserts && ((words == 0 && kept <= 2) || DWARFED * kept <= smaller);
    }

    private static int size(Difference change, int[] oldWidths, int[] newWidths) {
        return Math.max(
                oldWidths[change.oldEnd()] - oldWidths[change.oldStart()],
                newWidths[change.newEnd()] - newWidths[change.newStart()]);
    }

    /** Gives the width of all that precedes each token. */
    private static int[] widths(List<Token> tokens) {
        int[] sums = new int[tokens.size() + 1];
        for (int i = 0; i < tokens.size(); i++) {
            sums[i + 1] = sums[i] + tokens.get(i).width();
        }
        return sums;
    }

    /**
     * Pairs the last mark of this passage's shorter side with the last mark of a later paragraph, which only the other version
     * has. That paragraph ends a cell or story, and Word never removes such a mark.
     */
    void passLastMarkTo(Passage last) {
        boolean deleted = last.newBlocks.isEmpty();
        List<Token> own = deleted ? read().now : read().old;
        List<Token> theirs = deleted ? last.read().old : last.read().now;
        Token mark = own.get(own.size() - 1);
        Token end = theirs.get(theirs.size() - 1);
        if (mark.partner != null && !mark.endsSection() && mark.key == end.key) {
            mark.unpair();
            mark.pairWith(end);
            last.hasBorrowedMark = true;
            (deleted ? last.now : last.old).add(own.remove(own.size() - 1));
        }
    }

    @Override
    public @Nullable Node firstRevised() {
        if (!isRead) {
            return newBlocks.isEmpty() ? null : newBlocks.get(0).node;
        }
        for (Token token : now) {
            if (token.paragraph != null) {
                return token.paragraph;
            }
        }
        return null;
    }

    @Override
    public void write(Consumer<Node> place) {
        if (isRead) {
            new PassageWriter(story, this, place).write();
        } else {
            story.whole(oldBlocks.isEmpty() ? newBlocks.get(0).node : oldBlocks.get(0).node, newBlocks.isEmpty())
                    .write(place);
        }
    }
}
