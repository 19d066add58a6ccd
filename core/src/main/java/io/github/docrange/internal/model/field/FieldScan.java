package io.github.docrange.internal.model.field;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads fields, in the order of their beginnings. One that never ends, or whose deletion is tracked, is no field. */
public final class FieldScan {
    private static final long FIELDS = Node.bitsFor("fldChar", "fldSimple");

    private final TextStory story;
    private final List<FieldSite> found = new ArrayList<>();
    private final List<Atom> atoms = new ArrayList<>();
    private final FieldPairing<FieldSite> fields = new FieldPairing<>();

    private FieldScan(TextStory story) {
        this.story = story;
    }

    /** Lists the fields of all stories. */
    public static List<FieldSite> all(Document document) {
        List<FieldSite> all = new ArrayList<>();
        for (TextStory story : document.stories().all()) {
            if (story.root().mayHold(FIELDS)) {
                all.addAll(read(story, story.first(), story.last()));
            }
        }
        return all;
    }

    /** Lists the fields that share a character with a stretch, and where either is empty those that touch it. */
    public static List<FieldSite> in(TextStory story, int from, int to) {
        if (story.length() == 0) {
            return List.of();
        }
        Para first = story.paraAt(from);
        while (first.startsInField() && first.previous() != null) {
            first = Objects.requireNonNull(first.previous());
        }
        Para last = story.paraAt(Math.max(from, to - 1));
        List<FieldSite> found = read(
                story,
                first,
                last,
                para -> para == last && !para.startsInField()
                        ? Atoms.withWholeWrappers(para, Math.max(from, para.start()), to)
                        : Atoms.open(para, para));
        found.removeIf(site -> !site.stretch().meets(new Stretch(from, to)));
        return found;
    }

    /** Lists the fields that begin in some paragraphs, and any that lie in those. */
    public static List<FieldSite> read(TextStory story, @Nullable Para first, @Nullable Para last) {
        return read(story, first, last, para -> Atoms.open(para, para));
    }

    private static List<FieldSite> read(
            TextStory story, @Nullable Para first, @Nullable Para last, Function<Para, Atoms> atomsOf) {
        FieldScan scan = new FieldScan(story);
        boolean beyond = false;
        for (Para para = first; para != null; para = para.next()) {
            if (!para.startsInField()) {
                scan.fields.abandon();
            }
            if (beyond && !scan.fields.isOpen()) {
                break;
            }
            if (scan.fields.isOpen() || para.node().mayHold(FIELDS)) {
                scan.read(para, atomsOf.apply(para));
            }
            beyond |= para == last;
        }
        scan.found.removeIf(site -> site.last < 0);
        return scan.found;
    }

    /**
     * Makes the dependency of a list of {@link #all} fields. Whether a simple field is listed depends on its text only where some
     * of its paragraph is a tracked deletion.
     */
    public static Dependency dependencyOfAll(Document document) {
        long bits = FIELDS | Node.bitsFor("headerReference");
        long simple = Node.bitsFor("fldSimple");
        return Dependency.onElements(document, (target, node) -> {
            Node paragraph = target.is("p") ? target : target.ancestor("p");
            return node.mayHold(bits)
                    || (paragraph != null
                            && paragraph.mayHold(simple)
                            && (RevisionMarkup.mayHoldDeletion(paragraph) || RevisionMarkup.mayHoldDeletion(node)));
        });
    }

    private void read(Para para, Atoms own) {
        boolean maySimple = para.node().mayHold("fldSimple");
        List<FieldSite> simple = new ArrayList<>(0);
        for (Atom atom : own.all()) {
            atoms.add(atom);
            if (maySimple && atom.kind != Kind.DELETED) {
                followSimple(atom, simple);
            }
            FieldSite inner = fields.next(atom.kind, outer -> begin(atom.node, simple));
            int index = atoms.size() - 1;
            if (inner != null && atom.kind == Kind.FIELD_END) {
                inner.last = index;
            } else if (inner != null && atom.kind != Kind.FIELD_BEGIN && inner.separator < 0) {
                if (atom.kind == Kind.FIELD_SEPARATE) {
                    inner.separator = index;
                } else if (simple.isEmpty() || simple.get(simple.size() - 1).first <= inner.first) {
                    inner.ownCode.append(FieldSite.storedText(atom));
                }
            }
        }
    }

    /**
     * Updates {@code around} to be the simple fields that an atom lies in, the outermost first, and begins those that are
     * new.
     */
    private void followSimple(Atom atom, List<FieldSite> around) {
        around.removeIf(site -> !atom.node.isIn(site.head));
        List<Node> heads = new ArrayList<>(0);
        for (Node at = atom.node; !at.is("p"); at = at.up()) {
            if (at.is("fldSimple")) {
                heads.add(0, at);
            }
        }
        boolean deleted = atom.para.length() == 0 && !atom.inCode;
        for (int i = around.size(); i < heads.size() && !deleted; i++) {
            FieldSite site = begin(heads.get(i), around);
            site.ownCode.append(site.head.attr("instr", ""));
            around.add(site);
        }
        around.forEach(site -> site.last = atoms.size() - 1);
    }

    private FieldSite begin(Node head, List<FieldSite> simple) {
        List<FieldSite> open = fields.open();
        FieldSite parent = open.isEmpty() ? null : open.get(open.size() - 1);
        if (!simple.isEmpty() && (parent == null || simple.get(simple.size() - 1).first > parent.first)) {
            parent = simple.get(simple.size() - 1);
        }
        FieldSite site = new FieldSite(story, head, parent, atoms, atoms.size() - 1);
        if (parent != null && !parent.isSimple() && parent.separator < 0) {
            parent.ownCode.append(CodeSyntax.OPEN).append(parent.nested.size()).append(CodeSyntax.CLOSE);
            parent.nested.add(site);
        }
        found.add(site);
        return site;
    }
}
