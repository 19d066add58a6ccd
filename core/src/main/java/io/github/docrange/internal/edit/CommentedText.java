package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the participants which comments lose some of the text that they are on, or some of their own. */
public final class CommentedText {
    private static final long ENDS = Node.bitsFor("commentRangeEnd");

    private CommentedText() {}

    /** Is called before the text between two positions goes. Only a deletion that reaches a comment's range end can empty its range. */
    public static void removing(TextStory story, Atoms atoms, int from, int to) {
        if (from < to && story.kind() == StoryKind.COMMENT) {
            Participants.of(story.document()).commentLosingText(story.root().attr("id", ""), true);
        }
        if (from == to || !story.root().mayHold(ENDS)) {
            return;
        }
        Map<String, Integer> starts = new HashMap<>();
        for (int i = atoms.firstAt(from); i < atoms.all().size() && atoms.get(i).start <= to; i++) {
            Atom atom = atoms.get(i);
            if (atom.node.is("commentRangeStart")) {
                starts.put(atom.node.attr("id", ""), atom.start);
            } else if (atom.node.is("commentRangeEnd")) {
                String id = atom.node.attr("id", "");
                if (starts.getOrDefault(id, from) < atom.start) {
                    Participants.of(story.document()).commentLosingText(id, false);
                }
            }
        }
    }

    /** Is called before a paragraph, cell, row or table goes whole. */
    static void removing(Document document, Node block) {
        for (Node end : block.mayHold(ENDS) ? block.peek("commentRangeEnd") : List.<Node>of()) {
            Participants.of(document).commentLosingText(end.attr("id", ""), false);
        }
    }
}
