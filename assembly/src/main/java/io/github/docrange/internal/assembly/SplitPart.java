package io.github.docrange.internal.assembly;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One of the documents that a split gives, while it is being made. */
final class SplitPart {
    /** What it is cut from. */
    final Document source;

    final Document document;

    /** Where it lies in the source's body. */
    final Stretch stretch;

    final BodySlice slice;

    /** Its {@code w:body}. */
    final Node body;

    /** The copies of the notes and comments that it has been given, each with its original. */
    final Map<Node, Node> annotations = new LinkedHashMap<>();

    /** The names, as keys, of the bookmarks that have lost some of their text. */
    final Set<String> dividedBookmarks = new HashSet<>();

    /** Nodes that repeat revisions of the part, and need ids of their own once everything is in it. */
    final List<Node> repeatingIds = new ArrayList<>();

    SplitPart(Document source, Document document, Stretch stretch, BodySlice slice) {
        this.source = source;
        this.document = document;
        this.stretch = stretch;
        this.slice = slice;
        body = document.parts().main().root().ensure("body");
    }

    Node firstParagraph() {
        return slice.paragraphs.get(0).copy();
    }

    Node lastParagraph() {
        return slice.paragraphs.get(slice.paragraphs.size() - 1).copy();
    }

    /** Tells whether a paragraph lies where nothing but its own text can be added: in a plain control or a deleted row. */
    static boolean isClosed(Node paragraph) {
        return Controls.plainAround(paragraph) != null || RevisionMarkup.isDeletedInStory(paragraph);
    }

    /** Removes a leaf, with the run and the tracked change that held nothing else. */
    static void removeLeaf(Node leaf) {
        Node parent = leaf.up();
        leaf.remove();
        if ((parent.is("r") || RevisionMarkup.isContentRevision(parent))
                && parent.children().stream().allMatch(Inline::isProperty)) {
            removeLeaf(parent);
        }
    }

    /** Lists the elements of some names in all its stories. What is folded stays so, and copies are given. */
    List<Node> peek(String... names) {
        List<Node> found = new ArrayList<>();
        document.stories().parts().forEach(part -> found.addAll(part.root().peek(names)));
        return found;
    }
}
