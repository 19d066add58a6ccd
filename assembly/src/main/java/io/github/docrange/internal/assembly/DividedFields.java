package io.github.docrange.internal.assembly;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows where the complex fields of the body lie, and gives a part the code and the marks of those that it has some text of. */
final class DividedFields {
    /** The place of an atom: the number of its paragraph in the body, and its own index in that paragraph. */
    private record Order(int paragraph, int atom) {
        boolean isBefore(Order other) {
            return paragraph != other.paragraph ? paragraph < other.paragraph : atom < other.atom;
        }
    }

    /** A field whose marks are all there, or are all tracked deletions. */
    private static final class Field {
        final Para para;
        final int from;
        final Order begin;
        final boolean deleted;

        @Nullable
        Order separator;

        Order end;
        int to;

        Field(Atom first, Order begin) {
            para = first.para;
            from = first.start;
            deleted = first.kind == Inline.Kind.DELETED;
            this.begin = begin;
            end = begin;
        }
    }

    private final Map<Para, Integer> numbers = new HashMap<>();
    private final StretchIndex<Field> fields;

    DividedFields(TextStory body) {
        List<Field> all = new ArrayList<>();
        FieldPairing<Field> shown = new FieldPairing<>();
        FieldPairing<Field> deleted = new FieldPairing<>();
        for (Para para = body.root().mayHold("fldChar") ? body.first() : null; para != null; para = para.next()) {
            if (!para.startsInField()) {
                shown.abandon();
            }
            int number = numbers.size();
            numbers.put(para, number);
            List<Atom> atoms =
                    para.node().mayHold("fldChar") ? Atoms.read(para, para).all() : List.of();
            for (int i = 0; i < atoms.size(); i++) {
                Atom atom = atoms.get(i);
                if (atom.node.is("fldChar")) {
                    follow(atom, new Order(number, i), atom.kind == Inline.Kind.DELETED ? deleted : shown, all);
                }
            }
        }
        all.removeIf(field -> field.end.equals(field.begin));
        fields = new StretchIndex<>(all, field -> new Stretch(field.from, field.to));
    }

    private static void follow(Atom mark, Order order, FieldPairing<Field> pairing, List<Field> all) {
        Inline.Kind kind = Inline.fieldKind(mark.node);
        Field field = pairing.next(kind, outer -> new Field(mark, order));
        if (field != null && kind == Inline.Kind.FIELD_BEGIN) {
            all.add(field);
        } else if (field != null && kind == Inline.Kind.FIELD_SEPARATE && field.separator == null) {
            field.separator = order;
        } else if (field != null && kind == Inline.Kind.FIELD_END) {
            field.end = order;
            field.to = mark.start;
        }
    }

    void complete(SplitPart part) {
        List<Field> opened = openAt(part.slice.start);
        List<Field> unended = openAt(part.slice.end);
        // A field that ends where the part starts shows nothing in it.
        while (!opened.isEmpty() && opened.get(opened.size() - 1).to == part.stretch.start()) {
            dropFirstEnd(part, opened.remove(opened.size() - 1).deleted);
        }
        if (!opened.isEmpty()) {
            Node first = part.firstParagraph();
            Node holder = mayHoldMark(part.slice.paragraphs.get(0), opened.get(0)) ? first : addFirst(part.body);
            Node next = holder.child("pPr") != null
                    ? Objects.requireNonNull(holder.child("pPr")).next()
                    : holder.first();
            for (Field field : opened) {
                for (Node run : opening(field, orderOf(Objects.requireNonNull(part.slice.start)))) {
                    holder.append(run);
                    if (next != null) {
                        next.addBefore(run);
                    }
                    part.repeatingIds.add(run);
                }
            }
        }
        if (!unended.isEmpty()) {
            Node last = part.lastParagraph();
            Node holder = mayHoldMark(part.slice.paragraphs.get(part.slice.paragraphs.size() - 1), unended.get(0))
                    ? last
                    : part.body.add(Node.of("p"));
            for (int i = unended.size() - 1; i >= 0; i--) {
                Field field = unended.get(i);
                Atom begin = Atoms.read(field.para, field.para).get(field.begin.atom);
                Node run = wrapped(Node.of("fldChar").set("fldCharType", "end"), begin.node);
                holder.append(run);
                part.repeatingIds.add(run);
            }
        }
    }

    /** Lists the fields that begin before a cut and end after it, the outermost first. */
    private List<Field> openAt(@Nullable Cut cut) {
        List<Field> open = cut == null ? new ArrayList<>() : fields.at(cut.position);
        if (cut != null && !open.isEmpty()) {
            Order order = orderOf(cut);
            open.removeIf(field -> !field.begin.isBefore(order) || field.end.isBefore(order));
        }
        return open;
    }

    private Order orderOf(Cut cut) {
        return new Order(Objects.requireNonNull(numbers.get(cut.para)), cut.atom);
    }

    /** Copies what a field has from its first mark through its separator, as far as that lies before a cut. */
    private static List<Node> opening(Field field, Order cut) {
        List<Node> runs = new ArrayList<>();
        Order last = Objects.requireNonNullElse(field.separator, field.end);
        int number = field.begin.paragraph;
        for (Para para = field.para; para != null && number <= last.paragraph; para = para.next(), number++) {
            List<Atom> atoms = Atoms.read(para, para).all();
            for (int i = para == field.para ? field.begin.atom : 0; i < atoms.size(); i++) {
                Order order = new Order(number, i);
                Node leaf = atoms.get(i).node;
                if (!last.isBefore(order)
                        && order.isBefore(cut)
                        && atoms.get(i).run() != null
                        && !Anchors.mayHold(leaf)
                        && !NoteType.mayHoldReference(leaf)) {
                    runs.add(wrapped(leaf.copy(), leaf));
                }
            }
        }
        return runs;
    }

    /** Puts a leaf into a run and tracked changes like those around another leaf. */
    private static Node wrapped(Node leaf, Node model) {
        Node top = leaf;
        for (Node above = model.up(); !above.is("p"); above = above.up()) {
            if (above.is("r") || RevisionMarkup.isContentRevision(above)) {
                top = BodySlice.shellOf(above).append(top);
            }
        }
        return top;
    }

    private static void dropFirstEnd(SplitPart part, boolean deleted) {
        List<Node> marks = part.body.descendants("fldChar");
        marks.removeIf(mark -> RevisionMarkup.isDeletedInStory(mark) != deleted);
        FieldPairing.unpaired(marks, Inline::fieldKind).stream()
                .filter(mark -> Inline.fieldKind(mark) == Inline.Kind.FIELD_END)
                .findFirst()
                .ifPresent(SplitPart::removeLeaf);
    }

    /** A field that lies around a table cannot start or end in one of its cells, nor any field in a plain control. */
    private static boolean mayHoldMark(BodySlice.Copied paragraph, Field field) {
        return !SplitPart.isClosed(paragraph.copy())
                && (Blocks.enclosing(paragraph.original(), "tc") == null
                        || Blocks.enclosing(field.para.node(), "tc") != null);
    }

    private static Node addFirst(Node body) {
        Node paragraph = Node.of("p");
        body.prepend(paragraph);
        return paragraph;
    }
}
