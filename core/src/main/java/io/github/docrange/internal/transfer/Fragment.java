package io.github.docrange.internal.transfer;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The content of an {@link Excerpt}, outside any story.
 *
 * @param holder an element whose children are paragraphs, tables or rows, with any wrappers and anchors around them
 * @param endsInline whether the last child is a paragraph that only holds content, and has no mark
 */
public record Fragment(Node holder, boolean endsInline) {

    /** Tells whether it has no paragraph mark, and so fits inside a paragraph. */
    public boolean isInline() {
        return endsInline && holder.first() == holder.last();
    }

    /** Tells whether its first or last block is a table. */
    public boolean hasTableAt(boolean end) {
        Node paragraph = end ? Blocks.lastParagraph(holder) : Blocks.firstParagraph(holder);
        return paragraph != null && Blocks.enclosing(paragraph, "tbl") != null;
    }

    /** Tells whether it starts with a table or a control around paragraphs, into which no text before it can run on. */
    public boolean startsWithBlock() {
        Node paragraph = Blocks.firstParagraph(holder);
        return paragraph != null && paragraph.parent() != holder;
    }

    /** Gives the length of its text. */
    public int length() {
        return TextLength.block(holder) - (endsInline ? 1 : 0);
    }

    /**
     * Moves a temporary node out of the elements that cannot hold the content, splitting them, or refuses the place. The node
     * must lie in a paragraph if the fragment ends inline.
     */
    public void makeRoomAt(TextStory story, Node place, Function<String, DocException> refusal) {
        Node control = Controls.plainAround(place);
        String what = control == null ? null : notPlainText();
        if (control != null && what != null) {
            throw refusal.apply(Controls.nameOf(control) + " holds only plain text, and so cannot take " + what);
        }
        if (Blocks.enclosing(place, "p") == null) {
            return;
        }
        boolean hasLink = !holder.peek("hyperlink").isEmpty();
        Node parent = place.up();
        for (Node above = parent; !above.is("p"); above = above.up()) {
            if (!isInline()
                    || above.is("r")
                    || RevisionMarkup.isContentRevision(above)
                    || (hasLink && above.is("hyperlink"))) {
                parent = above.up();
            }
        }
        Splitting splitting = new Splitting(story);
        while (place.up() != parent) {
            splitting.lift(place);
        }
    }

    /**
     * Puts the content before a temporary node for which {@link #makeRoomAt} was called. What precedes that node in its paragraph
     * goes to the start of the first new paragraph, unless the content {@linkplain #startsWithBlock starts with another block}.
     *
     * @param placed is shown the new nodes once they are in the story, and before they take in anything else
     */
    public void insertAt(Node place, Consumer<List<Node>> placed) {
        List<Node> blocks = holder.children();
        List<Node> inline = endsInline ? blocks.remove(blocks.size() - 1).children() : List.of();
        inline = inline.stream().filter(node -> !Inline.isProperty(node)).toList();
        Node paragraph = Excerpt.blockOf(place);
        Deque<Node> before = new ArrayDeque<>();
        for (Node at = paragraph == place || blocks.isEmpty() ? null : place.previous();
                at != null;
                at = at.previous()) {
            before.push(at);
        }
        Node first = blocks.stream()
                .filter(block -> AnchorKind.of(block) == null)
                .findFirst()
                .orElse(holder);
        before.removeIf(node -> Inline.isProperty(node) || !first.is("p"));
        before.forEach(Node::remove);
        blocks.forEach(paragraph::addBefore);
        inline.forEach(place::addBefore);
        List<Node> all = new ArrayList<>(blocks);
        all.addAll(inline);
        placed.accept(all);
        if (!before.isEmpty()) {
            before.addAll(blocks.subList(0, blocks.indexOf(first)));
            ParagraphJoins.prependContent(first, List.copyOf(before));
        }
    }

    private @Nullable String notPlainText() {
        if (!isInline()) {
            return "a paragraph";
        } else if (Anchors.below(holder).stream()
                .anyMatch(anchor -> Objects.requireNonNull(AnchorKind.of(anchor)).revision == null)) {
            return "a bookmark or comment";
        }
        return Objects.requireNonNull(holder.first()).children().stream()
                .map(Controls::notPlainText)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
