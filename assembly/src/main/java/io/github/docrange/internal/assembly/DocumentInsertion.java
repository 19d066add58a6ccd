package io.github.docrange.internal.assembly;

import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.DocumentTransfer;
import io.github.docrange.internal.wml.RevisionElement;
import java.util.Map;
import java.util.function.Supplier;

/** Appends a whole document to another, or inserts it there. The source is not changed. */
public final class DocumentInsertion {
    private static final String HINT = "ImportOptions.withTargetSection lets a document of one section flow in";

    private final Document source;
    private final Document target;
    private final TextStory story;
    private final ImportOptions options;
    private final SourceBody content;

    private DocumentInsertion(Document source, TextStory story, ImportOptions options) {
        this.source = source;
        this.story = story;
        this.options = options;
        target = story.document();
        content = new SourceBody(source);
    }

    /** Puts a document after the end of the body, and gives the span of what is new. */
    public static Span append(Document target, Document source, ImportOptions options) {
        return run(target.body(), source, options, () -> BlockGap.atEnd(target));
    }

    /** Puts a document at the end of a span, and gives the span of what is new. */
    public static Span insert(Span span, Document source, ImportOptions options) {
        Editor.requireAlive(span.story());
        return run(span.story(), source, options, () -> BlockGap.after(span, !options.usesTargetSection()));
    }

    private static Span run(TextStory story, Document original, ImportOptions options, Supplier<BlockGap> gap) {
        // The source is read as it would be saved, with the data behind its controls brought up to date.
        Document source = original == story.document() ? original.snapshot().open() : original;
        source.finishUp();
        DocumentInsertion insertion = new DocumentInsertion(source, story, options);
        insertion.refuseWhatCannotBeTracked();
        return story.document().atomic(() -> insertion.putInto(gap.get()));
    }

    private boolean bringsSections() {
        return !options.usesTargetSection() || content.sections().size() > 1;
    }

    private void refuseWhatCannotBeTracked() {
        if (!target.isTracking()) {
            return;
        }
        if (source.stories().parts().stream()
                .anyMatch(part -> !part.root().peek(RevisionElement.namesAnd()).isEmpty())) {
            target.refuseIfTracking("insert a document that has tracked changes of its own");
        }
        if (content.holder().mayHold("altChunk")) {
            target.refuseIfTracking("insert a document that has imported content (altChunk)");
        }
        if (bringsSections()
                && (SeamSections.hasHeaders(content.holder())
                        || SeamSections.hasHeaders(target.body().root()))) {
            target.refuseIfTracking("join sections that have headers or footers (" + HINT + ")");
        }
    }

    private Span putInto(BlockGap gap) {
        if (bringsSections() && !gap.canBreakSection()) {
            throw new DocException("Cannot insert a document with its sections after "
                    + story.place(Math.max(0, gap.position() - 40), gap.position())
                    + ": a section break can stand only in the body, outside tables. " + HINT + ".");
        }
        SourceSettings.importTheme(source, target);
        Map<Integer, ListDefinition> continued = ListContinuation.choose(source, gap, options.continuesLists());
        SeamSections sections = new SeamSections(source, content, gap, options.usesTargetSection());
        SeamParagraphs paragraphs = new SeamParagraphs(content, sections);
        DocumentTransfer transfer = new DocumentTransfer(source, target, !options.usesTargetStyles(), continued);
        transfer.fit(content.holder(), source.parts().main(), story.part());
        Participants.of(target).inserting(story, content.holder());
        Span imported = paragraphs.join();
        sections.separateHeaders();
        transfer.finish(imported);
        SourceSettings.importFonts(source, target);
        SourceSettings.report(source, imported, !options.usesTargetStyles());
        return imported;
    }
}
