package io.github.docrange.internal.transfer;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a story, marked out in its XML by two temporary nodes, so that it can be copied or moved with everything that
 * is in it. Each edge lies either inside a paragraph or between blocks. Marking out changes no text. It must be done inside an
 * atomic change, and end with {@link #release}.
 */
public final class Excerpt {

    private static final String EDGE = "#edge";

    private final TextStory story;
    private final Function<String, DocException> refusal;
    private final Node start = Node.of(EDGE);
    private final Node end = Node.of(EDGE);

    /** The keys of the bookmarks, comments and other pairs of anchors that lie wholly in the stretch. */
    private final Set<String> ownAnchors = new HashSet<>();

    private Excerpt(TextStory story, Function<String, DocException> refusal) {
        this.story = story;
        this.refusal = refusal;
    }

    /**
     * Marks out some text. A field, link, control or table whose text lies wholly in it is part of it. One that holds only
     * a part of a field, a table or a control around paragraphs is refused.
     *
     * @param refusal makes the exception for a reason
     * @param staysOutside picks the controls around paragraphs that are no part of the excerpt although all their text is
     */
    public static Excerpt of(
            TextStory story, Stretch text, Function<String, DocException> refusal, Predicate<Node> staysOutside) {
        Excerpt excerpt = new Excerpt(story, refusal);
        Para first = story.paraAt(text.start());
        Para last = story.paraAt(text.end() - 1);
        boolean endsWhole = last.mark() != 0 && last.end() == text.end();
        if (endsWhole
                && RevisionMarkup.mayHoldDeletion(last.node())
                && RevisionMarkup.isMarkDeleted(last.node())
                && TableFinder.covered(story, text, last.node(), table -> true) == null) {
            throw refusal.apply("the deletion of its last paragraph mark is tracked. Accept or reject that first");
        }
        boolean startsWhole = first.start() == text.start() && (first != last || endsWhole);
        List<Node> before = new ArrayList<>();
        List<Node> after = new ArrayList<>();
        if (!startsWhole || !endsWhole) {
            excerpt.markInline(text, !startsWhole, !endsWhole, before, after);
        }
        if (startsWhole) {
            putBeside(excerpt.start, excerpt.outermostBlock(first.node(), text, staysOutside), false);
        }
        if (endsWhole) {
            putBeside(excerpt.end, excerpt.outermostBlock(last.node(), text, staysOutside), true);
            after.addAll(anchorsBeside(excerpt.end, true));
            after.addAll(leadingAnchors(last.next()));
        }
        if (first.start() == text.start()) {
            before.addAll(0, anchorsBeside(blockOf(excerpt.start), false));
        }
        return excerpt.finish(before, after);
    }

    /** Marks out whole siblings, such as rows, from one to another. */
    public static Excerpt ofBlocks(TextStory story, Node first, Node last, Function<String, DocException> refusal) {
        Excerpt excerpt = new Excerpt(story, refusal);
        putBeside(excerpt.start, first, false);
        putBeside(excerpt.end, last, true);
        return excerpt.finish(anchorsBeside(excerpt.start, false), anchorsBeside(excerpt.end, true));
    }

    public TextStory story() {
        return story;
    }

    /** Gives what makes the exception for a reason to refuse this excerpt. */
    public Function<String, DocException> refusal() {
        return refusal;
    }

    /** Gives the temporary node at the start. */
    public Node start() {
        return start;
    }

    /** Gives the temporary node at the end. */
    public Node end() {
        return end;
    }

    /** Gives the paragraph whose end, with its mark, is the first part of the excerpt; null if it starts otherwise. */
    public @Nullable Node cutParagraph() {
        Node paragraph = Blocks.enclosing(start, "p");
        return paragraph == null || end.isIn(paragraph) ? null : paragraph;
    }

    /** Lists in order the outermost nodes that lie wholly between the edges. */
    public List<Node> nodes() {
        return NodeSearch.between(start, end).stream()
                .filter(node -> !Inline.isProperty(node))
                .toList();
    }

    /** Lists in order the elements of some names that lie between the edges. */
    public List<Node> elements(String... names) {
        List<Node> found = new ArrayList<>();
        nodes().forEach(node -> found.addAll(NodeSearch.selfAndBelow(node, names)));
        return found;
    }

    /** Tells whether an anchor belongs to a bookmark, comment or other pair that lies wholly in the excerpt. */
    public boolean owns(Node anchor) {
        return ownAnchors.contains(String.valueOf(Anchors.key(anchor)));
    }

    /** Copies the content exactly: with its ids, its revisions and all its anchors. */
    public Fragment copy() {
        return gather(Node::copy);
    }

    /**
     * Copies the content for a tracked move. The copy has the same tracked changes, and ids and notes of its own. It has no anchors
     * of text, since each may stand only once. Its section breaks share their headers with the originals.
     */
    public Fragment successor() {
        Fragment copy = copy();
        Anchors.below(copy.holder()).forEach(Removal::anchor);
        AnchorIds.renumber(story.document(), copy.holder().descendants(AnchorKind.names(AnchorKind::marksControl)));
        Map<Node, Node> breaks = new HashMap<>();
        for (Node section : copy.holder().descendants("sectPr")) {
            if (section.up().is("pPr")) {
                breaks.put(section.up(), section.remove());
            }
        }
        Transfer.within(story).successor(copy.holder());
        breaks.forEach((properties, section) -> FreshIds.give(story.document(), properties.add(section)));
        return copy;
    }

    /** Takes the content out of the story. A {@link #cutParagraph} stays, and the fragment has a copy of its mark. */
    public Fragment take() {
        return gather(node -> node);
    }

    /** Removes the temporary nodes. */
    public void release() {
        start.remove();
        end.remove();
    }

    /** Gives an edge that lies between blocks, or else the paragraph that it lies in. */
    public static Node blockOf(Node edge) {
        return Objects.requireNonNullElse(Blocks.enclosing(edge, "p"), edge);
    }

    /** Places the edges that lie inside paragraphs, and lists the anchors that stand just outside them. */
    private void markInline(Stretch text, boolean atStart, boolean atEnd, List<Node> before, List<Node> after) {
        Atoms atoms = atomsOf(text);
        int first = atoms.visibleAt(text.start());
        int last = atoms.visibleAt(text.end() - 1);
        for (int i = atoms.firstAt(text.start()); i <= last; i++) {
            Atoms.FieldAtoms field = atoms.fieldFrom(i);
            int fieldEnd = field == null ? -1 : atoms.get(field.end()).start;
            if (field != null && atoms.get(i).start < fieldEnd && fieldEnd <= text.end()) {
                first = Math.min(first, i);
                last = Math.max(last, field.end());
            }
        }
        if (atStart && atoms.get(first).kind == Kind.MARK) {
            atoms.get(first).node.append(start);
        } else if (atStart) {
            putBeside(start, outermostInline(atoms, first, text, false), false);
        }
        if (atEnd) {
            putBeside(end, outermostInline(atoms, last, text, true), true);
        }
        for (Node edge : List.of(start, end)) {
            while (edge.parent() != null && RevisionMarkup.isContentRevision(edge.up())) {
                new Splitting(story).lift(edge);
            }
        }
        for (int i = first - 1; atStart && i >= 0 && !atoms.get(i).isVisible(); i--) {
            before.add(0, atoms.get(i).node);
        }
        for (int i = last + 1; atEnd && i < atoms.all().size() && !atoms.get(i).isVisible(); i++) {
            after.add(atoms.get(i).node);
        }
    }

    /** Reads the atoms, after rewriting as complex each simple field that an edge would cut. */
    private Atoms atomsOf(Stretch text) {
        while (true) {
            Atoms atoms =
                    Atoms.open(story.paraAt(text.start()), story.paraAt(text.end() - 1), text.start(), text.end());
            Node cut = null;
            for (int position : new int[] {text.start(), text.end() - 1}) {
                Node field = Blocks.enclosing(atoms.get(atoms.visibleAt(position)).node, "fldSimple");
                Stretch extent = field == null ? null : atoms.extent(field);
                cut = extent != null && !extent.liesIn(text.start(), text.end()) ? field : cut;
            }
            if (cut == null) {
                return atoms;
            }
            SimpleFields.makeComplex(cut);
        }
    }

    /** Gives the outermost element around an atom that lies wholly in the text, splitting the atom's run if need be. */
    private Node outermostInline(Atoms atoms, int index, Stretch text, boolean atEnd) {
        Node leaf = atoms.get(index).node;
        Node outermost = leaf.up().is("r") ? leaf.up() : leaf;
        for (Node above = outermost.up(); !above.is("p"); above = above.up()) {
            Stretch extent = atoms.extent(above);
            if (extent != null && extent.liesIn(text.start(), text.end())) {
                outermost = above;
            } else if (!Wrappers.splitsInHalves(above)
                    && !above.is("sdtContent")
                    && !RevisionMarkup.isContentRevision(above)) {
                throw refusal.apply("it holds only a part of a phonetic guide or of content that is stored twice");
            }
        }
        Node next = atEnd ? leaf.next() : leaf;
        if (outermost == leaf.up() && outermost.is("r") && next != null) {
            new Splitting(story).splitBefore(next);
            return leaf.up();
        }
        return outermost;
    }

    private Node outermostBlock(Node paragraph, Stretch text, Predicate<Node> staysOutside) {
        Node outermost =
                Objects.requireNonNullElse(TableFinder.covered(story, text, paragraph, table -> true), paragraph);
        for (Node above = outermost.up();
                Wrappers.mayWrapBlocks(above)
                        && story.covers(text.start(), text.end(), above)
                        && !staysOutside.test(above);
                above = above.up()) {
            outermost = above.is("sdtContent") ? outermost : above;
        }
        return outermost;
    }

    /** Puts an edge beside a node, and outside the anchors that track the tags of a control. */
    private static void putBeside(Node edge, Node node, boolean after) {
        Node at = node;
        for (Node next = after ? at.next() : at.previous();
                next != null && Anchors.marksControl(next) && Anchors.isEnd(next) == after;
                next = after ? at.next() : at.previous()) {
            at = next;
        }
        if (after) {
            at.addAfter(edge);
        } else {
            at.addBefore(edge);
        }
    }

    private static List<Node> anchorsBeside(Node node, boolean after) {
        List<Node> found = new ArrayList<>();
        for (Node at = after ? node.next() : node.previous();
                at != null && AnchorKind.of(at) != null;
                at = after ? at.next() : at.previous()) {
            found.add(after ? found.size() : 0, at);
        }
        return found;
    }

    private static List<Node> leadingAnchors(@Nullable Para para) {
        return para == null || !Anchors.mayHold(para.node())
                ? List.of()
                : Atoms.open(para, para).all().stream()
                        .takeWhile(atom -> !atom.isVisible())
                        .map(atom -> atom.node)
                        .toList();
    }

    private Excerpt finish(List<Node> before, List<Node> after) {
        Node first = blockOf(start);
        Node last = blockOf(end);
        if (first.parent() != last.parent()) {
            throw refusal.apply(
                    story.holderOf(first) != story.holderOf(last)
                            ? "it holds only a part of a table. Take the table whole, or text in one cell"
                            : "it holds only a part of a content control. Take the control whole, or text inside it");
        }
        if (!FieldPairing.unpaired(elements("fldChar", "instrText", "delInstrText"), Inline::fieldKind)
                .isEmpty()) {
            throw refusal.apply("it holds only a part of a field. Take the field whole, or unlink it first");
        }
        takeInAnchors(before, after);
        return this;
    }

    /** Finds the pairs of anchors that are complete, and moves between the edges those of their anchors that stand just outside. */
    private void takeInAnchors(List<Node> before, List<Node> after) {
        List<Node> inside = elements(AnchorKind.names(kind -> !kind.marksControl()));
        Set<Node> known = new HashSet<>(inside);
        List<Node> opening = before.stream()
                .filter(node -> Anchors.key(node) != null && known.add(node))
                .toList();
        List<Node> closing = after.stream()
                .filter(node -> Anchors.key(node) != null && known.add(node))
                .toList();
        List<Node> all = new ArrayList<>(opening);
        all.addAll(inside);
        all.addAll(closing);
        ownAnchors.addAll(Anchors.completeAmong(all));
        opening.stream()
                .filter(anchor -> !Anchors.isStart(anchor))
                .forEach(anchor -> ownAnchors.remove(Anchors.key(anchor)));
        Set<String> begun = new HashSet<>();
        all.subList(0, all.size() - closing.size()).forEach(anchor -> begun.add(Anchors.key(anchor)));
        ownAnchors.retainAll(begun);

        Node place = start;
        for (Node anchor : opening) {
            place = owns(anchor) ? place.addAfter(anchor) : place;
        }
        for (Node anchor : closing) {
            if (owns(anchor) && anchor.up().is("r") && blockOf(end) == end) {
                Objects.requireNonNull(Blocks.paragraphBefore(end, story.root()))
                        .append(new Splitting(story).unitOf(anchor));
            } else if (owns(anchor)) {
                end.addBefore(new Splitting(story).unitOf(anchor));
            }
        }
    }

    private Fragment gather(UnaryOperator<Node> taking) {
        Node holder = Node.of("body");
        Map<Node, Node> receivers = new HashMap<>();
        receivers.put(blockOf(start).up(), holder);
        Node head = cutParagraph();
        if (head != null) {
            receivers.put(head, Splitting.shellOf(head));
            holder.append(Objects.requireNonNull(receivers.get(head)));
        }
        Node tail = blockOf(end) == end ? null : Node.of("p");
        if (tail != null) {
            receivers.put(blockOf(end), tail);
        }
        for (Node node : nodes()) {
            receiver(node.up(), receivers).append(taking.apply(node));
        }
        return new Fragment(tail == null ? holder : holder.append(tail), tail != null);
    }

    /**
     * Gives the node that takes the children of an element. A part of a tracked change stays one, and so does a part of a link
     * that the excerpt reaches out of. A part of a control is plain content.
     */
    private Node receiver(Node parent, Map<Node, Node> receivers) {
        Node receiver = receivers.get(parent);
        if (receiver == null) {
            receiver = receiver(parent.up(), receivers);
            if (RevisionMarkup.isContentRevision(parent)
                    || parent.is("dir")
                    || parent.is("bdo")
                    || (parent.is("hyperlink") && !(start.isIn(parent) && end.isIn(parent)))) {
                Node shell = Splitting.shellOf(parent);
                FreshIds.give(story.document(), shell);
                receiver.append(shell);
                receiver = shell;
            }
            receivers.put(parent, receiver);
        }
        return receiver;
    }
}
