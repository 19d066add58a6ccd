package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.LastParagraphs;
import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Accepts or rejects inserted and deleted paragraph marks, in two steps. A mark that is to go is first marked as
 * deleted, which takes it out of the text, so that ranges follow. The paragraphs are then joined, which changes no
 * text.
 */
final class MarkResolver {
    private final TextStory story;
    private final ContentResolver content;
    private final boolean accept;

    /** For each paragraph whose mark goes, from right to left, the paragraph that takes its content. */
    private final Map<Node, Node> joinTargets = new LinkedHashMap<>();

    /** The paragraphs whose section breaks live on in another paragraph. */
    private final Set<Node> replacedBreaks = new HashSet<>();

    MarkResolver(TextStory story, ContentResolver content, boolean accept) {
        this.content = content;
        this.story = story;
        this.accept = accept;
    }

    void resolve(List<RevisionSite> sites) {
        sites.forEach(site -> content.noteControls(site.subject));
        findReplacedBreaks(sites);
        List<Node> lastParagraphs = new ArrayList<>(0);
        for (RevisionSite site : EditProgress.backwards(story.document(), sites)) {
            if (joinTargets.containsKey(site.subject) || site.subject.parent() == null) {
                continue;
            }
            Node target = site.goes(accept) ? joinTargetOf(site.subject) : null;
            if (target != null) {
                joinTargets.put(site.subject, target);
                if (!RevisionMarkup.isMarkDeleted(site.subject)) {
                    site.node.rename("del");
                }
            } else {
                Resolver.unmark(site.node);
                if (site.goes(accept) && !removeIfLastAndEmpty(site.subject)) {
                    lastParagraphs.add(site.subject);
                }
            }
        }
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (Map.Entry<Node, Node> join : joinTargets.entrySet()) {
            from = Math.min(
                    from, Objects.requireNonNull(story.paraOf(join.getKey())).start());
            to = Math.max(
                    to, Objects.requireNonNull(story.paraOf(join.getValue())).start());
        }
        if (!joinTargets.isEmpty()) {
            story.reshape(from, to, () -> joinTargets.forEach(this::join));
        }
        // The section break that stood in the way of one of these may have gone by now.
        for (Node paragraph : lastParagraphs) {
            if (!removeIfLastAndEmpty(paragraph) && !accept) {
                removeAfterFinalBreak(paragraph);
            }
        }
    }

    /** Some programs end the body with a paragraph that has a section break. One that was inserted after it goes on rejection. */
    private void removeAfterFinalBreak(Node paragraph) {
        Node before = paragraph.parent() == null ? null : Blocks.paragraphBefore(paragraph, story.root());
        if (before != null
                && SectionBreaks.of(before) != null
                && before.at("pPr", "rPr", "ins") == null
                && !TextLength.hasContent(paragraph.children())
                && Blocks.paragraphAfter(paragraph, story.root()) == null) {
            LastParagraphs.remove(story, paragraph, before);
        }
    }

    /** Finds the breaks that go while an equal one stays in their place, as when a break is moved or its mark is retyped. */
    private void findReplacedBreaks(List<RevisionSite> sites) {
        List<RevisionSite> breaks = sites.stream()
                .filter(site -> SectionBreaks.of(site.subject) != null)
                .toList();
        Set<Node> going = new LinkedHashSet<>();
        breaks.stream().filter(site -> site.goes(accept)).forEach(site -> going.add(site.subject));
        Map<String, Integer> staying = new HashMap<>();
        for (RevisionSite site : breaks) {
            if (!going.contains(site.subject)) {
                staying.merge(outlineOfBreak(site.subject), 1, Integer::sum);
            }
        }
        for (Node paragraph : going) {
            if (staying.merge(outlineOfBreak(paragraph), -1, Integer::sum) >= 0) {
                replacedBreaks.add(paragraph);
            }
        }
    }

    private static String outlineOfBreak(Node paragraph) {
        return NodeSearch.outline(
                Objects.requireNonNull(SectionBreaks.of(paragraph)).copy().drop("sectPrChange"));
    }

    private void join(Node paragraph, Node target) {
        if (!accept && SplitTables.close(paragraph)) {
            return;
        }
        if (replacedBreaks.contains(paragraph)) {
            paragraph.ensure("pPr").drop("sectPr");
        } else if (!accept && SectionBreaks.replacedHeaders(story, paragraph).isEmpty()) {
            // Rejecting a break gives the text its old page setup back, which is no loss unless a header goes with it.
            SectionBreaks.remove(story, paragraph);
        }
        Node last = paragraph.last();
        ParagraphJoins.join(story, paragraph, target);
        if (last != null && !accept) {
            content.joinHalves(last);
        }
    }

    /**
     * Gives the paragraph that takes the content of one whose mark goes. Gives null if the mark must stay, because it
     * is the last of a cell or story, or stands between text and a table.
     */
    private @Nullable Node joinTargetOf(Node paragraph) {
        Node cell = Blocks.enclosing(paragraph, "tc");
        Node next = Blocks.paragraphAfter(paragraph, cell != null ? cell : story.root());
        Node target = next == null ? null : joinTargets.getOrDefault(next, next);
        return target == null || (Blocks.enclosing(target, "tc") != cell && TextLength.hasContent(paragraph.children()))
                ? null
                : target;
    }

    /**
     * The last mark of a cell or story has no next paragraph to join. If nothing is left of its paragraph, that is removed
     * and the one before becomes the last. A body may also have had no paragraph at all before an insertion.
     *
     * @return whether the paragraph was removed
     */
    private boolean removeIfLastAndEmpty(Node paragraph) {
        Node holder = story.holderOf(paragraph);
        if (paragraph.parent() == null
                || TextLength.hasContent(paragraph.children())
                || SectionBreaks.of(paragraph) != null
                || Blocks.paragraphAfter(paragraph, holder) != null) {
            return false;
        }
        Node before = Blocks.paragraphBefore(paragraph, holder);
        boolean removable = before == null
                ? !accept
                        && paragraph.up().is("body")
                        && paragraph.children().stream().allMatch(Inline::isProperty)
                : LastParagraphs.before(story, paragraph) != null;
        if (removable && before != null) {
            LastParagraphs.remove(story, paragraph, before);
        } else if (removable) {
            paragraph.remove();
        }
        return removable;
    }
}
