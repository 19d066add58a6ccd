package io.github.docrange.internal.template;

import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes the tags out of a story's XML, with the lines that hold nothing else, and puts a marker in the place of each. */
final class TagCutting {
    private final TextStory story;
    private final String text;
    private final List<StoryTags.Found> tags;

    /** The characters that go. A paragraph mark among them makes its paragraph run on into the next. */
    private final BitSet going = new BitSet();

    private final BitSet cuts = new BitSet();

    /** The paragraph marks that end a line of tags which follows a line break. */
    private final BitSet lastLines = new BitSet();

    private TagCutting(TextStory story, List<StoryTags.Found> tags) {
        this.story = story;
        this.tags = tags;
        text = story.text();
    }

    /** Cuts out some tags, and gives their markers, which are numbered from {@code firstIndex} on. */
    static List<Node> cut(TextStory story, List<StoryTags.Found> tags, int firstIndex) {
        TagCutting cutting = new TagCutting(story, tags);
        cutting.choose();
        return cutting.replace(cutting.atoms(), firstIndex);
    }

    static boolean isBlank(CharSequence text) {
        return text.chars()
                .allMatch(
                        c -> c == ' ' || c == '\t' || c == '\u00A0' || c == '\u200E' || c == '\u200F' || c == '\uFEFF');
    }

    private Stretch where(int index) {
        return tags.get(index).tag().where();
    }

    private void choose() {
        for (StoryTags.Found found : tags) {
            if (found.field() == null) {
                remove(found.tag().where().start(), found.tag().where().end());
            }
        }
        for (int first = 0, next; first < tags.size(); first = next) {
            int start = where(first).start();
            while (start > 0 && !endsLine(start - 1)) {
                start--;
            }
            int end = start;
            int after = start;
            boolean standalone = true;
            for (next = first;
                    next < tags.size() && (next == first || where(next).start() <= end);
                    next++) {
                standalone &= !tags.get(next).tag().kind().showsText()
                        && isBlank(text.substring(
                                after, Math.max(after, where(next).start())));
                after = where(next).end();
                end = Math.max(end, after);
                while (end < text.length() - 1 && !endsLine(end)) {
                    end++;
                }
            }
            if (standalone && end < text.length() && isBlank(text.substring(after, end))) {
                removeLine(start, end);
            }
        }
    }

    private boolean endsLine(int position) {
        char c = text.charAt(position);
        return c == Marks.LINE_BREAK || Marks.endsParagraph(c);
    }

    /** Removes a line, given by its start and the position of what ends it. */
    private void removeLine(int start, int end) {
        remove(start, end);
        if (text.charAt(end) != Marks.LINE_BREAK && start > 0 && text.charAt(start - 1) == Marks.LINE_BREAK) {
            lastLines.set(end);
        } else {
            remove(end, end + 1);
        }
    }

    private void remove(int from, int to) {
        going.set(from, to);
        cuts.set(from);
        cuts.set(to);
    }

    /** Lists the atoms of the paragraphs that lose something. Cutting them changes no text, so all positions hold. */
    private List<Atom> atoms() {
        List<Atom> atoms = new ArrayList<>();
        BitSet touched = (BitSet) going.clone();
        touched.or(lastLines);
        for (int at = touched.nextSetBit(0); at >= 0; ) {
            Para para = story.paraAt(at);
            int start = para.start();
            int end = para.end();
            atoms.addAll(Atoms.open(
                            para,
                            para,
                            cuts.get(start, end).stream()
                                    .map(cut -> start + cut)
                                    .toArray())
                    .all());
            at = touched.nextSetBit(end);
        }
        return atoms;
    }

    private List<Node> replace(List<Atom> atoms, int firstIndex) {
        List<Node> markers = new ArrayList<>();
        Map<Integer, Node> byStart = new HashMap<>();
        for (StoryTags.Found found : tags) {
            Node marker = Markers.tag(firstIndex + markers.size());
            markers.add(marker);
            FieldSite field = found.field();
            if (field == null) {
                byStart.put(found.tag().where().start(), marker);
            } else {
                replaceField(field, marker, found.tag().kind() == Tag.Kind.MERGE_FIELD);
            }
        }
        for (Atom atom : atoms) {
            if (atom.kind == Inline.Kind.MARK) {
                endParagraph(atom);
            } else if (atom.node.parent() != null
                    && (atom.node.is("proofErr") || (atom.isVisible() && going.get(atom.start)))) {
                Node marker = atom.isVisible() ? byStart.get(atom.start) : null;
                if (marker != null) {
                    atom.node.addBefore(atom.run() == null ? Node.of("r", marker) : marker);
                    endPlaceholder(marker);
                }
                Markers.remove(atom.node);
            }
        }
        return markers;
    }

    private void endParagraph(Atom mark) {
        if (mark.isVisible() && lastLines.get(mark.start)) {
            mark.node.append(Markers.named(Markers.NO_LINE));
        } else if (mark.isVisible() && going.get(mark.start) && SectionBreaks.of(mark.node) == null) {
            mark.node.append(Markers.named(Markers.NO_MARK));
        }
    }

    /** A value that takes the place of a control's placeholder is formatted as the control says, and is no longer grey. */
    private static void endPlaceholder(Node marker) {
        if (Controls.liesInPlaceholder(marker)) {
            Node own = Objects.requireNonNull(Blocks.enclosing(marker, "sdt")).at("sdtPr", "rPr");
            marker.up().drop("rPr");
            if (own != null) {
                marker.up().prepend(own.copy());
            }
        }
    }

    /** Puts a marker just before a field, and removes the field unless it is to be merged. */
    private static void replaceField(FieldSite field, Node marker, boolean stays) {
        if (stays) {
            field.head.addBefore(marker);
            return;
        }
        Node rPr = field.atoms.get(field.first).runProperties();
        Node run = rPr == null ? Node.of("r", marker) : Node.of("r", rPr.copy(), marker);
        field.head.addBefore(field.isSimple() ? run : marker);
        for (Atom atom : field.allAtoms()) {
            if (atom.kind != Inline.Kind.MARK && Anchors.key(atom.node) == null && atom.node.parent() != null) {
                Markers.remove(atom.node);
            }
        }
        if (field.isSimple() && field.head.parent() != null) {
            Removal.unwrap(field.head);
        }
    }
}
