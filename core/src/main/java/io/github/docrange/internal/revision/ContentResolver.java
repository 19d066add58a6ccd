package io.github.docrange.internal.revision;

import io.github.docrange.internal.control.FormItem;
import io.github.docrange.internal.edit.CommentedText;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides the insertions, deletions and moves that wrap content, stating exactly what that does to the text. */
final class ContentResolver {

    private final TextStory story;
    private final Removal removal;
    private final boolean accept;
    private final Set<String> lostComments;
    private final Set<Node> controls = new LinkedHashSet<>();

    /** The links and controls that end where a rejected insertion begins, which may have split them. */
    private final Set<Node> halves = new LinkedHashSet<>();

    ContentResolver(TextStory story, Removal removal, boolean accept, Set<String> lostComments) {
        this.story = story;
        this.removal = removal;
        this.accept = accept;
        this.lostComments = lostComments;
    }

    void resolve(List<RevisionSite> sites) {
        Map<Para, List<RevisionSite>> byParagraph = new LinkedHashMap<>();
        List<RevisionSite> blocks = new ArrayList<>();
        for (RevisionSite site : sites) {
            Para para = story.paraOf(site.node);
            (para == null ? blocks : byParagraph.computeIfAbsent(para, key -> new ArrayList<>())).add(site);
        }
        story.edit(() -> {
            Splices splices = new Splices();
            EditProgress.of(story.document(), byParagraph.entrySet()).forEach(entry -> {
                Para para = entry.getKey();
                Atoms before = accept ? null : Atoms.open(para, para);
                if (before != null) {
                    CommentedText.removing(story, before, para.start(), para.end());
                }
                resolveEach(entry.getValue());
                if (before != null) {
                    declare(before, Atoms.open(para, para), splices);
                }
            });
            return splices;
        });
        resolveEach(blocks);
    }

    /** Decides the insertion or deletion of controls, apart from their content. */
    void resolveTags(List<RevisionSite> sites) {
        for (RevisionSite site : sites) {
            Node control = site.subject;
            if (site.goes(accept) && control.parent() != null) {
                Node last = control.is("sdt") ? control.ensure("sdtContent").last() : null;
                if (Controls.isInline(control)) {
                    noteHalfBefore(control);
                }
                if (!accept && last != null && Wrappers.splitsInHalves(last)) {
                    halves.add(last);
                }
                Removal.unwrap(control);
            } else if (!accept && control.is("sdt") && !control.mayHold("r")) {
                // No content is rejected in an empty control, but its data may hold the value of its replacement.
                controls.add(control);
            }
        }
    }

    /** Makes one again of a wrapper and its other half, if that follows it. */
    void joinHalves(Node left) {
        SplitWrappers.close(left, controls::add);
    }

    /** Brings the affected controls up to date. Call it after rows and paragraph marks have been decided too. */
    void finish() {
        halves.stream().filter(half -> half.isIn(story.root())).forEach(this::joinHalves);
        controls.forEach(control -> FormItem.afterRejection(story, control));
    }

    /**
     * Adds the splices of one paragraph. Restored text and the removed text beside it make one splice, so that a range
     * on the removed text ends up on the restored text.
     */
    private static void declare(Atoms before, Atoms after, Splices splices) {
        Map<Node, Integer> lengths = new HashMap<>();
        after.all().forEach(atom -> lengths.put(atom.node, atom.text.length()));
        int from = before.get(0).start;
        int length = 0;
        for (Atom atom : before.all()) {
            int now = lengths.getOrDefault(atom.node, 0);
            if ((atom.isVisible() && now == atom.text.length()) || atom.kind == Inline.Kind.MARK) {
                splices.add(from, atom.start, length);
                from = atom.end();
                length = 0;
            } else {
                length += now;
            }
        }
    }

    private void resolveEach(List<RevisionSite> sites) {
        Set<Node> emptied = new LinkedHashSet<>();
        List<RevisionSite> accepted = new ArrayList<>();
        for (RevisionSite site : sites) {
            if (!site.node.isIn(story.root())) {
                continue;
            }
            noteControls(site.node);
            if (site.goes(accept)) {
                emptied.add(site.subject.up());
                if (RevisionMarkup.isInsertion(site.subject.up())) {
                    emptied.add(site.subject.up().up());
                }
                noteHalfBefore(site.subject);
                remove(site.subject);
            } else if (accept) {
                accepted.add(site);
            } else {
                keep(site);
            }
        }
        // As in an untracked edit, the old content goes before the new counts as text.
        removal.contentRemoved();
        accepted.stream().filter(site -> site.node.isIn(story.root())).forEach(this::keep);
        emptied.forEach(this::prune);
    }

    private void keep(RevisionSite site) {
        if (site.isDeletion()) {
            restoreDeletedText(site.subject);
        }
        site.node.children().forEach(site.node::addBefore);
        Resolver.unmark(site.node);
    }

    private static void restoreDeletedText(Node parent) {
        for (Node child = parent.first(); child != null; child = child.next()) {
            if (child.is("delText") || child.is("delInstrText")) {
                child.rename(child.is("delText") ? "t" : "instrText");
            } else if (!child.is("del") && !child.is("txbxContent") && child.mayHold("delText", "delInstrText")) {
                restoreDeletedText(child);
            }
        }
    }

    private void remove(Node content) {
        content.descendants("commentReference")
                .forEach(mark -> lostComments.add(mark.remove().attr("id", "")));
        if (Blocks.enclosing(content, "p") == null && Blocks.firstParagraph(content) != null) {
            Node holder = content.up();
            if (Blocks.paragraphAfter(content, holder) == null
                    && (holder.is("tc") || Blocks.paragraphBefore(content, story.root()) == null)) {
                content.addAfter(Node.of("p"));
            }
            removal.block(content);
        } else {
            rescueAnchors(content, content);
            removal.discard(content);
        }
    }

    private static void rescueAnchors(Node parent, Node removed) {
        for (Node child : parent.children()) {
            if (AnchorKind.of(child) != null) {
                removed.addBefore(child);
            } else if (!child.is("r") && !Inline.isProperty(child)) {
                rescueAnchors(child, removed);
            }
        }
    }

    private void prune(Node innermost) {
        Node node = innermost;
        while (node.isIn(story.root()) && isEmptied(node)) {
            Node empty = node;
            node = empty.up();
            Removal.unwrap(empty);
        }
    }

    private static boolean isEmptied(Node node) {
        return (node.is("m:oMath") || node.is("m:oMathPara"))
                ? node.children().stream().allMatch(child -> Inline.isProperty(child) || Anchors.key(child) != null)
                : (Wrappers.needsContent(node) && !TextLength.hasContent(node.children()));
    }

    private void noteHalfBefore(Node insertion) {
        for (Node at = insertion; !accept && !at.is("p") && at.parent() != null; at = at.up()) {
            Node before = at.previous();
            while (before != null && AnchorKind.of(before) != null) {
                before = before.previous();
            }
            if (before != null && Wrappers.splitsInHalves(before)) {
                halves.add(before);
            }
        }
    }

    /** Remembers the controls around something that is being rejected. */
    void noteControls(Node node) {
        for (Node at = Blocks.enclosing(node, "sdt"); at != null && !accept; at = Blocks.enclosing(at, "sdt")) {
            controls.add(at);
        }
    }
}
