package io.github.docrange.internal.compare;

import io.github.docrange.compare.CompareOptions;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.edit.Redline;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.revision.Resolver;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.transfer.VersionTransfer;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** One comparison of two documents, and what all its stories share. The revised document becomes the redline. */
public final class Comparison {
    final CompareOptions options;
    final Version original;
    final Version revised;
    final Redline redline;
    final Formatting formatting;
    final OriginalAnchors anchors;
    final OriginalContent content;
    final UntrackedDifferences untracked;

    private final Map<String, Integer> keys = new HashMap<>();

    /** The notes of the redline that have been compared or marked. Several marks can share one. */
    private final Set<Node> finishedNotes = new HashSet<>();

    private Comparison(Document old, Document now, Author author, CompareOptions options) {
        this.options = options;
        original = new Version(old, now);
        revised = new Version(now, now);
        redline = new Redline(now, author);
        VersionTransfer transfer = new VersionTransfer(old, now);
        anchors = new OriginalAnchors(old, now);
        content = new OriginalContent(old, now, transfer, anchors);
        formatting = new Formatting(this, transfer);
        untracked = new UntrackedDifferences(this, transfer);
    }

    /** Writes the differences into {@code revised}. Both documents are copies that nobody else has, and both are changed. */
    public static void run(Document original, Document revised, Author author, CompareOptions options) {
        Map<Node, Node> references = new HashMap<>();
        for (Document document : List.of(original, revised)) {
            document.parts()
                    .main()
                    .root()
                    .descendants("headerReference", "footerReference")
                    .forEach(reference -> references.put(reference, reference.up()));
        }
        acceptRevisions(revised, "revised", revised);
        acceptRevisions(original, "original", revised);
        new Comparison(original, revised, author, options).run(references);
    }

    private static void acceptRevisions(Document document, String which, Document redline) {
        String[] markup = RevisionElement.namesAnd(AnchorKind.names(kind -> kind.revision != null));
        List<Part> parts = new ArrayList<>(document.stories().parts());
        Stream.of(PartKind.STYLES, PartKind.NUMBERING)
                .map(document.parts()::find)
                .filter(Objects::nonNull)
                .forEach(parts::add);
        if (parts.stream().anyMatch(part -> !part.root().peek(markup).isEmpty())) {
            Resolver.resolveAll(document, true);
            document.finishUp();
            redline.body()
                    .start()
                    .report(
                            DiagnosticKind.REVISION_LOST,
                            "The " + which
                                    + " document has tracked changes of its own, which were compared as accepted.");
        }
    }

    private void run(Map<Node, Node> headerReferences) {
        untracked.findInDefinitions();
        Headers headers = new Headers(this, headerReferences);
        Node oldBody = original.body();
        Node newBody = revised.body();
        List<Node> oldBodies = original.main().root().children("body");
        List<Node> newBodies = revised.main().root().children("body");
        // Some programs write several bodies, which Word shows one after the other.
        for (int i = 0; i < Math.max(oldBodies.size(), newBodies.size()); i++) {
            new StoryComparison(this, original.main(), revised.main())
                    .run(
                            i < oldBodies.size() ? oldBodies.get(i) : Node.of("body"),
                            i < newBodies.size()
                                    ? newBodies.get(i)
                                    : newBodies.get(newBodies.size() - 1).up().add(Node.of("body")));
        }
        if (oldBody.child("sectPr") != null || newBody.child("sectPr") != null) {
            formatting.compare(oldBody, newBody, "sectPr", original.main(), revised.main());
        }
        headers.compare();
        anchors.finish(content);
        // Ending a change tells of a signature that no longer holds.
        revised.document.atomically(untracked::report);
    }

    /** Gives a number that is the same for equal descriptions, and for no others. */
    int key(String description) {
        return keys.computeIfAbsent(description, absent -> keys.size() + 1);
    }

    /** Compares the notes of two marks that are paired. */
    void compareNotes(Node oldMark, Node newMark) {
        Node old = NoteMark.noteOf(original.document, oldMark);
        Node now = NoteMark.noteOf(revised.document, newMark);
        if (old != null && now != null && !options.ignoresNotes() && finishedNotes.add(now)) {
            PartKind kind = NoteType.of(now).part;
            new StoryComparison(
                            this,
                            original.document.parts().ensure(kind),
                            revised.document.parts().ensure(kind))
                    .run(old, now);
        }
    }

    /** Marks a node of the redline that only one version has, with the notes that hang on it. */
    void mark(Node node, RevisionElement how) {
        markNotes(node, how);
        if (node.mayHold("altChunk")) {
            untracked.add("Only one of the documents has some imported content (altChunk).");
        }
        redline.mark(node, how);
    }

    void markNotes(Node node, RevisionElement how) {
        for (Node mark : NoteType.referencesIn(node)) {
            Node note = NoteMark.noteOf(revised.document, mark);
            if (note != null && finishedNotes.add(note)) {
                redline.mark(note, how.addsContent() ? RevisionElement.INSERTION : RevisionElement.DELETION);
            }
        }
    }
}
