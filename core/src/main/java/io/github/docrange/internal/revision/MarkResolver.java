package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides inserted and deleted paragraph marks. A mark that goes is first hidden, which ranges follow paragraph by
 * paragraph; the joins then change no text.
 */
final class MarkResolver {
    private final TextStory story;
    private final boolean accept;

    /** For each paragraph whose mark goes, from right to left, the paragraph that takes its content. */
    private final Map<Node, Node> heirs = new LinkedHashMap<>();

    MarkResolver(TextStory story, boolean accept) {
        this.story = story;
        this.accept = accept;
    }

    void resolve(List<RevisionSite> sites) {
        for (RevisionSite site : EditProgress.backwards(story.document(), sites)) {
            if (heirs.containsKey(site.subject) || site.subject.parent() == null) {
                continue;
            }
            Node heir = site.goes(accept) ? heirOf(site.subject) : null;
            if (heir != null) {
                heirs.put(site.subject, heir);
                if (!RevisionMarkup.isMarkDeleted(site.subject)) {
                    site.node.rename("del");
                }
            } else {
                Resolver.unmark(site.node);
                if (site.goes(accept) && !accept) {
                    removeIfLastAndEmpty(site.subject);
                }
            }
        }
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (Map.Entry<Node, Node> join : heirs.entrySet()) {
            from = Math.min(
                    from, Objects.requireNonNull(story.paraOf(join.getKey())).start());
            to = Math.max(
                    to, Objects.requireNonNull(story.paraOf(join.getValue())).start());
        }
        if (!heirs.isEmpty()) {
            story.reshape(from, to, () -> heirs.forEach(this::join));
        }
    }

    private void join(Node paragraph, Node heir) {
        Node last = paragraph.last();
        ParagraphJoins.join(story, paragraph, heir);
        if (last != null && !accept) {
            SplitWrappers.close(last);
        }
    }

    /** Gives null for a mark that must stay: the last of a cell or story, or one between text and a table. */
    private @Nullable Node heirOf(Node paragraph) {
        Node cell = Blocks.enclosing(paragraph, "tc");
        Node next = Blocks.paragraphAfter(paragraph, cell != null ? cell : story.root());
        Node heir = next == null ? null : heirs.getOrDefault(next, next);
        return heir == null || (Blocks.enclosing(heir, "tc") != cell && TextLength.hasContent(paragraph.children()))
                ? null
                : heir;
    }

    /** Some programs mark the last mark as inserted, where Word marks the one before it. */
    private void removeIfLastAndEmpty(Node paragraph) {
        Node before = paragraph.previous();
        Node cell = Blocks.enclosing(paragraph, "tc");
        if (before != null
                && before.is("p")
                && before.at("pPr", "sectPr") == null
                && !TextLength.hasContent(paragraph.children())
                && Blocks.paragraphAfter(paragraph, cell != null ? cell : story.root()) == null) {
            paragraph.children().stream()
                    .filter(child -> !Inline.isProperty(child))
                    .forEach(before::append);
            paragraph.remove();
        }
    }
}
