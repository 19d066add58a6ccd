package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Difference;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring paragraphs of the two versions that are compared as one stream of tokens, so that a split is one inserted mark.
 * A paragraph that only one version has is a passage too, and is cut into tokens only if a part of it may have moved.
 */
final class Passage implements Step {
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
            TokenPairing.pair(old, now);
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

    List<Difference> changes() {
        return TokenPairing.changes(old, now);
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
        if (mark.key == end.key) {
            old.get(old.size() - 1).unpair();
            now.get(now.size() - 1).unpair();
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
            if (story.comparison.options.comparesCharacters()) {
                Letters.keepCommon(this, story.comparison.options.ignoresCase());
            }
            new PassageWriter(story, this, place).write();
        } else {
            story.whole(oldBlocks.isEmpty() ? newBlocks.get(0).node : oldBlocks.get(0).node, newBlocks.isEmpty())
                    .write(place);
        }
    }
}
