package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The rule on what may get into a {@linkplain Controls#isPlain plain control}. Word asks to repair a file in which one
 * holds more than text. So a paragraph mark becomes a line break, anchors and links go around the control, and all else
 * is refused.
 */
public final class PlainControls {
    private static final long CONTROLS = Node.bitsFor("sdt");
    private static final Content.Piece LINE_BREAK = new Content.Text(String.valueOf(Marks.LINE_BREAK), null);

    private PlainControls() {}

    /** Is called before a batch. Where an edit's content belongs beside a control around its paragraph, makes room there. */
    static void prepare(TextStory story, PreparedEdit change) {
        if (story.length() == 0 || !story.root().mayHold(CONTROLS) || isText(change.pieces)) {
            return;
        }
        Para para = story.paraAt(change.from);
        boolean outside = isBesideNeighbours(change);
        if (change.to >= para.end()
                || (outside
                        && change.from == para.start()
                        && isParagraphEnd(change.pieces.get(change.pieces.size() - 1)))
                || (outside && change.from == para.end() - 1 && isParagraphEnd(change.pieces.get(0)))
                || change.edit.content().nodes().stream().anyMatch(Anchors::mayHold)) {
            moveIntoParagraph(para.node());
        }
    }

    /** Makes an edit's content fit its marker, or refuses it. */
    static void fit(TextStory story, PreparedEdit change) {
        Node marker = change.marker;
        Node control = marker == null || isText(change.pieces) ? null : Controls.plainAround(marker);
        if (marker == null || control == null) {
            return;
        }
        if (isBesideNeighbours(change)
                && Controls.isInline(control)
                && !(hasText(marker, control, false) && hasText(marker, control, true))) {
            // The marker lies at the control's edge, among things without width.
            putBeside(marker, control, hasText(marker, control, false));
            change.inOwnRun = false;
            return;
        }
        for (Node node : change.edit.content().nodes()) {
            String what = Controls.notPlainText(node);
            if (what != null) {
                throw refusal(story, change.from, change.to, what, control);
            }
        }
        if (change.pieces.stream().anyMatch(Content.Mark.class::isInstance)) {
            change.pieces = change.pieces.stream()
                    .map(piece -> piece instanceof Content.Mark ? LINE_BREAK : piece)
                    .toList();
            allowLineBreaks(control);
            report(story, control, "a line break stands for each paragraph mark that was put into it");
        }
    }

    /** Is called once an edit's content is in its place. */
    static void moveAnchorsOut(TextStory story, PreparedEdit change) {
        if (story.root().mayHold(CONTROLS) && !isText(change.pieces)) {
            List<Node> anchors = new ArrayList<>();
            change.edit.content().nodes().forEach(node -> addAnchors(node, anchors));
            moveOut(story, anchors);
        }
    }

    /** Moves an anchor that has just been put into a story out of a plain control, so that it marks all the control's text. */
    public static void moveOut(TextStory story, Node anchor) {
        moveOut(story, List.of(anchor));
    }

    /** Takes the anchors out of a plain control that has just been put around text, and refuses any other content in it. */
    public static void admitContent(TextStory story, Node control, int from, int to) {
        Node content = control.ensure("sdtContent");
        List<Node> children = content.children();
        if (children.size() == 1 && children.get(0).is("hyperlink")) {
            Node link = control.addBefore(children.get(0));
            link.children().forEach(content::append);
            link.append(control);
        }
        String what = Controls.notPlainText(content);
        if (what != null) {
            throw new DocException("Cannot make a control of " + story.place(from, to) + ": plain text cannot hold "
                    + what + "; use richText().");
        }
        List<Node> anchors = new ArrayList<>();
        addAnchors(content, anchors);
        moveOut(story, anchors);
    }

    /** Gives the stretch that a link must cover in place of one inside a paragraph: each plain control whole, or not at all. */
    public static Stretch around(TextStory story, int from, int to) {
        Para para = story.paraAt(from);
        moveIntoParagraph(para.node());
        Stretch wider = new Stretch(from, to);
        if (para.node().mayHold(CONTROLS)) {
            Atoms atoms = Atoms.withWholeWrappers(story.paraAt(from), from, to);
            for (int position : new int[] {from, to - 1}) {
                Node control = Controls.plainAround(atoms.get(atoms.visibleAt(position)).node);
                Stretch extent = control == null ? null : atoms.extent(control);
                if (control != null && extent != null && !extent.liesIn(wider.start(), wider.end())) {
                    wider = new Stretch(Math.min(wider.start(), extent.start()), Math.max(wider.end(), extent.end()));
                    report(story, control, "a link on part of its text goes around all of it");
                }
            }
        }
        return wider;
    }

    /** Gives the place for a field that shows no text: the position itself, or the end of the plain control that it lies in. */
    public static int outside(TextStory story, int position) {
        Node paragraph = story.length() == 0 ? null : story.paraAt(position).node();
        if (paragraph == null || !(paragraph.mayHold(CONTROLS) || Controls.plainAround(paragraph) != null)) {
            return position;
        }
        moveIntoParagraph(paragraph);
        Node control =
                Controls.plainAround(AtomsReader.ofRealNodes().at(story, Math.min(position, story.length() - 1)).node);
        Span inside = control == null ? null : new NodePositions(story).span(control);
        if (control == null || inside == null || position <= inside.start() || inside.endBeforeMark() <= position) {
            return position;
        }
        report(story, control, "an index entry in its text goes after it");
        return inside.endBeforeMark();
    }

    /** Moves an end of a new wrapper out of a plain control, to the side on which the wrapper then holds the control whole. */
    static void moveMarkerOut(Node marker, boolean after) {
        Node control = Controls.plainAround(marker);
        if (control != null && Controls.isInline(control)) {
            putBeside(marker, control, after);
        }
    }

    /** Refuses to put something at a position that lies inside a plain control, or in a paragraph that one stands around. */
    public static void refuseAt(TextStory story, int position, String what) {
        Para para = story.paraAt(position);
        Node control = Controls.plainAround(para.node());
        if (control == null && para.node().mayHold(CONTROLS)) {
            Atoms atoms = Atoms.read(para, para);
            control = Controls.plainAround(
                    atoms.get(Math.min(atoms.visibleAt(position), atoms.all().size() - 1)).node);
        }
        if (control != null) {
            throw refusal(story, position, position, what, control);
        }
    }

    /** Is called before nodes are moved into a paragraph, so that they do not end up in a plain control around it. */
    static void makeRoomFor(List<Node> nodes, Node paragraph) {
        if (paragraph.is("p")
                && Controls.plainAround(paragraph) != null
                && nodes.stream()
                        .filter(node -> !Inline.isProperty(node))
                        .anyMatch(node -> Anchors.mayHold(node) || TextLength.hasContent(List.of(node)))) {
            moveIntoParagraph(paragraph);
        }
    }

    /**
     * If a plain control stands around a paragraph or its cell, puts it around the paragraph's content instead. It is the
     * same control with the same text, but other things can now stand beside it in the paragraph or cell.
     */
    public static void moveIntoParagraph(Node paragraph) {
        Node control = Controls.plainAround(paragraph);
        if (control != null) {
            LossReports.notTracked(control, "has moved inside its paragraph, so that something can stand beside it");
            moveIntoParagraph(control, paragraph);
        }
    }

    /** Puts a control that stands around one paragraph, or around its cell, around that paragraph's content instead. */
    public static void moveIntoParagraph(Node control, Node paragraph) {
        Node content = control.ensure("sdtContent");
        List<Node> parts = withTagAnchors(control);
        content.children().stream()
                .filter(child -> !Anchors.marksControl(child))
                .forEach(parts.get(0)::addBefore);
        parts.forEach(Node::remove);
        Node end = content.first();
        while (end != null && Anchors.isEnd(end)) {
            end = end.next();
        }
        for (Node child : paragraph.children()) {
            if (!Inline.isProperty(child) && end != null) {
                end.addBefore(child);
            } else if (!Inline.isProperty(child)) {
                content.append(child);
            }
        }
        parts.forEach(paragraph::append);
    }

    /** Lets a plain-text control show line breaks, which Word otherwise takes for spaces when it reads the control's data. */
    public static void allowLineBreaks(Node control) {
        Node text = control.at("sdtPr", "text");
        if (text != null) {
            text.set("multiLine", "1");
        }
    }

    private static void moveOut(TextStory story, List<Node> anchors) {
        // Whatever goes after a control is put straight after it, so the last goes first.
        Deque<Runnable> after = new ArrayDeque<>();
        for (Node anchor : anchors) {
            Node control = Controls.plainAround(anchor);
            Node paragraph = Blocks.enclosing(anchor, "p");
            if (control == null) {
                continue;
            } else if (paragraph == null) {
                putBeside(anchor, control, !Anchors.isStart(anchor));
                continue;
            }
            moveIntoParagraph(paragraph);
            boolean textBefore = hasText(anchor, control, false);
            boolean textAfter = hasText(anchor, control, true);
            if (textBefore && textAfter) {
                report(
                        story,
                        control,
                        "a bookmark or comment inside its text goes around all of it, or before it if it is empty");
            }
            Node unit = anchor.up().is("r") ? new Splitting(story).isolate(anchor, anchor) : anchor;
            if (Anchors.isStart(anchor) ? textBefore && !textAfter : textBefore || !textAfter) {
                after.push(() -> putBeside(unit, control, true));
            } else {
                putBeside(unit, control, false);
            }
        }
        after.forEach(Runnable::run);
    }

    private static void addAnchors(Node node, List<Node> anchors) {
        if (Anchors.key(node) != null) {
            anchors.add(node);
        } else {
            anchors.addAll(Anchors.below(node));
        }
    }

    private static void putBeside(Node node, Node control, boolean after) {
        List<Node> parts = withTagAnchors(control);
        if (after) {
            parts.get(parts.size() - 1).addAfter(node);
        } else {
            parts.get(0).addBefore(node);
        }
    }

    /** Lists a control with the anchors on both sides that track its tags, which must stay next to it. */
    private static List<Node> withTagAnchors(Node control) {
        List<Node> parts = new ArrayList<>(List.of(control));
        for (Node at = control.previous();
                at != null && Anchors.marksControl(at) && Anchors.isStart(at);
                at = at.previous()) {
            parts.add(0, at);
        }
        for (Node at = control.next(); at != null && Anchors.marksControl(at) && Anchors.isEnd(at); at = at.next()) {
            parts.add(at);
        }
        return parts;
    }

    /** Tells whether an inline control shows text after, or before, a node in it. */
    private static boolean hasText(Node node, Node control, boolean after) {
        for (Node at = node; at != control; at = at.up()) {
            for (Node other = after ? at.next() : at.previous();
                    other != null;
                    other = after ? other.next() : other.previous()) {
                if (!RevisionMarkup.isDeletedInStory(other) && TextLength.inline(List.of(other)) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether an edit is an insertion that stays outside whatever has its edge at that position. */
    private static boolean isBesideNeighbours(PreparedEdit change) {
        return change.from == change.to
                && (change.edit.side() == Edit.Side.PREVIOUS || change.edit.side() == Edit.Side.NEXT);
    }

    private static boolean isParagraphEnd(Content.Piece piece) {
        return piece instanceof Content.Mark || piece instanceof Content.Block;
    }

    private static boolean isText(List<Content.Piece> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            if (!(pieces.get(i) instanceof Content.Text)) {
                return false;
            }
        }
        return true;
    }

    private static DocException refusal(TextStory story, int from, int to, String what, Node control) {
        return new DocException(
                "Cannot put " + what + " at " + story.place(from, to) + ": it lies in " + Controls.nameOf(control)
                        + ", which holds only plain text. Put it beside the control, or unwrap that first.");
    }

    private static void report(TextStory story, Node control, String result) {
        String message =
                "Since " + Controls.nameOf(control) + " in " + story.name() + " holds only plain text, " + result + ".";
        story.document().afterChange(() -> {
            Span place = control.isIn(story.root()) && story.isAlive()
                    ? new NodePositions(story).span(control)
                    : story.start();
            place.report(DiagnosticKind.FITTED_TO_CONTROL, message);
        });
    }
}
