package io.github.docrange.internal.template;

import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.field.BrokenReferences;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Removes the sections that are not shown, with the notes and comments that hang on them. */
final class DroppedContent {
    private final Document document;
    private final List<Node> references = new ArrayList<>();
    private final Set<String> bookmarks = new LinkedHashSet<>();
    private boolean sectionBreak;

    DroppedContent(Document document) {
        this.document = document;
    }

    void drop(Part part, Node section) {
        for (int column : SectionCopies.mergesReachingBeyond(section)) {
            Slot slot = GridRow.asStored(Objects.requireNonNull(SectionCopies.rowAfter(section)))
                    .nearest(column);
            slot.node().ensure("tcPr").put(Node.of("vMerge", "restart"));
        }
        if (Anchors.mayHold(section)) {
            SectionCopies.crossingAnchors(section).forEach(anchor -> keep(anchor, section));
            section.peek("bookmarkStart").forEach(start -> bookmarks.add(start.attr("name", "")));
            BookmarkIndex.of(document).forget(part, section.descendants("bookmarkStart", "bookmarkEnd"));
        }
        if (section.mayHold("sectPr")) {
            sectionBreak = true;
            TextStory story = document.stories().of(part, section);
            Blocks.eachParagraph(section, paragraph -> SectionBreaks.remove(story, paragraph));
        }
        references.addAll(section.descendants("footnoteReference", "endnoteReference", "commentReference"));
        section.remove();
    }

    /** Keeps one end of something that also marks text outside the section. */
    private static void keep(Node anchor, Node section) {
        if (!anchor.up().is("r")) {
            section.addBefore(anchor.set("colFirst", null).set("colLast", null));
            return;
        }
        Node run = Splitting.shellOf(anchor.up()).append(anchor);
        Node row = Blocks.firstPart(section, "tr");
        if (row != null) {
            Node root = section;
            while (root.parent() != null) {
                root = root.up();
            }
            Node before = Blocks.paragraphBefore(section, root);
            if (before != null) {
                before.append(run);
                return;
            }
            Node after = Blocks.paragraphAfter(section, root);
            if (after != null) {
                ParagraphJoins.prependContent(after, List.of(run));
            }
        } else {
            section.addBefore(
                    Blocks.enclosing(section, "p") != null ? run : Node.of("p", run, Markers.named(Markers.NO_MARK)));
        }
    }

    boolean hasSectionBreak() {
        return sectionBreak;
    }

    /** This must wait until no section will copy them any more. */
    void removeNotesAndComments() {
        if (!references.isEmpty()) {
            Removal removal = new Removal(document.body());
            Participants.of(document).referencesRemoved(List.copyOf(references), removal);
            removal.finish();
            references.clear();
        }
    }

    /** Reports the fields and links that lead to a bookmark which was in dropped content. */
    void reportReferences() {
        BrokenReferences.reportAllTo(
                document,
                bookmarks.stream()
                        .filter(name -> BookmarkIndex.of(document).find(name) == null)
                        .toList());
    }
}
