package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies the edits that share paragraphs, using one list of {@link Atoms} for all of them. Every step moves each node
 * at most once, so a huge paragraph with many edits costs no more than many small paragraphs.
 */
final class EditCluster {
    private static final long SIMPLE_FIELD = Node.bitsFor("fldSimple");

    private final TextStory story;
    private final List<PreparedEdit> changes;
    private final Para first;
    private final Para last;
    private final Removal removal;
    private final @Nullable Tracker tracker;

    EditCluster(TextStory story, List<PreparedEdit> changes, Para last, Removal removal, @Nullable Tracker tracker) {
        this.story = story;
        this.changes = changes;
        this.last = last;
        this.removal = removal;
        first = story.paraAt(changes.get(0).from);
        this.tracker = tracker;
    }

    void apply() {
        boolean simple = first == last;
        for (PreparedEdit change : changes) {
            simple &= !change.edit.content().keepsNodes()
                    && !change.edit.content().breaksParagraphs();
        }
        if (simple && changes.get(changes.size() - 1).to < last.end()) {
            Runs.sparingMemory(first, this::edit);
        } else {
            edit();
        }
        changes.forEach(PreparedEdit::release);
    }

    private void edit() {
        Atoms atoms = atoms();
        List<Node> textBorders = new ArrayList<>();
        Placement placement = new Placement(atoms, tracker != null);
        Document document = story.document();
        for (PreparedEdit change : EditProgress.of(document, changes)) {
            Coverage.select(story, atoms, change);
            placement.place(change);
            PlainControls.fit(story, change);
            addTextBeside(atoms, change, textBorders);
            EditedControls.note(story, change);
            CommentedText.removing(story, atoms, change.from, change.to);
        }
        Splitting splitting = new Splitting(story);
        Deletion deletion = new Deletion(document, atoms, splitting, removal, tracker);
        EditProgress.of(document, changes).forEach(deletion::apply);
        removal.contentRemoved();
        ContentInsertion insertion = new ContentInsertion(document, splitting, tracker, textBorders);
        for (PreparedEdit change : EditProgress.of(document, changes)) {
            if (change.tail > 0) {
                change.tailParagraph = atoms.get(atoms.visibleAt(change.to)).node;
            }
            insertion.apply(change);
            PlainControls.moveAnchorsOut(story, change);
        }
        int longest = Math.min(first.longestText(), last.longestText());
        textBorders.forEach(border -> mergeTextAround(border, longest));
        ParagraphJoins joins = new ParagraphJoins(story, removal, tracker);
        changes.forEach(joins::removeTables);
        EditProgress.backwards(document, changes).forEach(joins::removeMarks);
    }

    /**
     * Reads the atoms, with the text cut at both edges of every edit. A simple field can be neither split nor tracked,
     * so one that an edit would split or track is first rewritten as a complex field.
     */
    private Atoms atoms() {
        int[] cuts = new int[2 * changes.size()];
        for (int i = 0; i < changes.size(); i++) {
            cuts[2 * i] = changes.get(i).from;
            cuts[2 * i + 1] = changes.get(i).to;
        }
        Atoms atoms = Atoms.around(first, last, cuts);
        if (first == last && !first.node().mayHold(SIMPLE_FIELD)) {
            return atoms;
        }
        boolean converted = false;
        for (PreparedEdit change : changes) {
            if (tracker != null
                    || !change.edit.moved().isEmpty()
                    || !change.edit.content().nodes().isEmpty()
                    || change.edit.content().breaksParagraphs()) {
                for (int i = atoms.firstAt(change.from);
                        i < atoms.all().size() && atoms.get(i).start <= change.to;
                        i++) {
                    Atom atom = atoms.get(i);
                    Node field = atom.node.is("fldSimple") ? atom.node : Blocks.enclosing(atom.node, "fldSimple");
                    Stretch extent = field == null || field.parent() == null ? null : atoms.extent(field);
                    if (field != null && extent != null && extent.start() < change.to && change.from < extent.end()) {
                        SimpleFields.makeComplex(field);
                        converted = true;
                    }
                }
            }
        }
        return converted ? Atoms.around(first, last, cuts) : atoms;
    }

    private static void addTextBeside(Atoms atoms, PreparedEdit change, List<Node> textBorders) {
        int after = atoms.visibleAt(change.to);
        if (after < atoms.all().size()) {
            textBorders.add(atoms.get(after).node);
        }
    }

    /** Makes one {@code w:t} of those that now stand side by side, as far as it stays within a length. */
    private static void mergeTextAround(Node node, int longest) {
        if (!node.is("t")) {
            return;
        }
        Node head = node;
        int room = longest - node.text().length();
        for (Node before = head.previous(); before != null && fits(before, room); before = head.previous()) {
            head = before;
            room -= before.text().length();
        }
        if (fits(head.next(), longest - head.text().length())) {
            StringBuilder text = new StringBuilder(head.text());
            for (Node next = head.next(); next != null && fits(next, longest - text.length()); next = head.next()) {
                text.append(next.remove().text());
            }
            head.setText(text.toString()).set("xml:space", "preserve");
        }
    }

    private static boolean fits(@Nullable Node node, int room) {
        return node != null && node.is("t") && node.text().length() <= room;
    }
}
