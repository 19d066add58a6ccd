package io.github.docrange.internal.replace;

import io.github.docrange.internal.diff.Diff;
import io.github.docrange.internal.diff.Difference;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** States a new text for a stretch of one story as edits of only the characters that differ. */
final class MinimalEdits {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private final TextStory story;
    private final @Nullable Author author;
    private final AtomsReader reader = AtomsReader.ofCopies();

    MinimalEdits(TextStory story) {
        this.story = story;
        author = story.document().author();
    }

    void add(Span span, String text, List<Edit> edits) {
        Stretch whole = Stretch.of(span);
        String old = span.text();
        String now = text.replace("\r\n", "\r").replace('\n', Marks.PARAGRAPH);
        for (Difference change : old.equals(now) ? List.<Difference>of() : differences(whole.start(), old, now)) {
            int from = whole.start() + change.oldStart();
            String gone = old.substring(change.oldStart(), change.oldEnd());
            String fresh = now.substring(change.newStart(), change.newEnd());
            if (gone.isEmpty()) {
                edits.add(MatchInsertions.in(
                        story,
                        whole,
                        from,
                        fresh,
                        Edit.Side.INSIDE_NEXT,
                        old.endsWith("\r") ? Edit.Side.PREVIOUS : Edit.Side.INSIDE_PREVIOUS));
            } else {
                replace(from, gone, fresh, edits);
            }
        }
    }

    /**
     * Finds what differs. Tracked edits use the coarser differences that people can read, unless one of those would
     * retype a picture, note mark or cell end, which cannot be made from text.
     */
    private List<Difference> differences(int start, String old, String now) {
        if (author != null) {
            List<Difference> readable = Diff.readable(old, now, author.marking());
            if (readable.stream()
                    .allMatch(change -> isText(now.substring(change.newStart(), change.newEnd()))
                            && isUniform(start + change.oldStart(), start + change.oldEnd()))) {
                return readable;
            }
        }
        return Diff.raw(old, now);
    }

    private boolean isUniform(int from, int to) {
        for (int position = from + 1; position < to; position++) {
            if (isBorder(position)) {
                return false;
            }
        }
        // New text in a placeholder is not formatted as the placeholder, so none of that may be retyped.
        return from == to
                || (story.text(from, to).indexOf(Marks.PARAGRAPH) < 0
                        && !Controls.liesInPlaceholder(story.paraAt(from).node())
                        && !Controls.liesInPlaceholder(reader.at(story, from).node));
    }

    private static boolean isText(String text) {
        return text.chars().noneMatch(c -> c == Marks.OBJECT || c == Marks.NOTE || c == Marks.CELL);
    }

    /**
     * Replaces one stretch. If the new text has as many characters as the old, it is cut at the borders of runs, so
     * that each character keeps the formatting of the one that it replaces.
     */
    private void replace(int from, String gone, String fresh, List<Edit> edits) {
        int oldDone = 0;
        int newDone = 0;
        if (gone.length() > 1 && fresh.length() > 1) {
            int[] oldStarts = characterStarts(gone);
            int[] newStarts = characterStarts(fresh);
            for (int i = 1; oldStarts.length == newStarts.length && i < oldStarts.length; i++) {
                if (isBorder(from + oldStarts[i])) {
                    edits.add(Edit.replace(
                            from + oldDone, from + oldStarts[i], Content.of(fresh.substring(newDone, newStarts[i]))));
                    oldDone = oldStarts[i];
                    newDone = newStarts[i];
                }
            }
        }
        edits.add(Edit.replace(from + oldDone, from + gone.length(), Content.of(fresh.substring(newDone))));
    }

    private static int[] characterStarts(String text) {
        return CHARACTER
                .matcher(text)
                .results()
                .mapToInt(character -> character.start())
                .toArray();
    }

    /** Tells whether a run ends at a position inside a paragraph. While tracking, it does not count if the two runs are alike and side by side. */
    private boolean isBorder(int position) {
        Para para = story.paraAt(position);
        Atoms atoms = reader.around(para, position, position);
        Atom after = atoms.get(atoms.visibleAt(position));
        if (after.start != position || position == para.start()) {
            // Two runs meet at the start of a paragraph only if the mark before it is deleted.
            return after.start == position && ShownParagraphs.start(para) < position;
        }
        int previous = atoms.visibleAt(position - 1);
        Atom before = atoms.get(previous);
        return author == null
                || !runPropertiesOf(after).equals(runPropertiesOf(before))
                || wrapperOf(after) != wrapperOf(before)
                || atoms.all().subList(previous, atoms.visibleAt(position)).stream()
                        .anyMatch(atom -> atom.kind.isFieldMarkup() || Anchors.key(atom.node) != null);
    }

    private static Node wrapperOf(Atom atom) {
        Node above = atom.node;
        while (!above.is("p") && !Wrappers.isVisible(above)) {
            above = above.up();
        }
        return above;
    }

    private static String runPropertiesOf(Atom atom) {
        Node rPr = atom.runProperties();
        return rPr == null ? "" : NodeSearch.outline(rPr);
    }
}
