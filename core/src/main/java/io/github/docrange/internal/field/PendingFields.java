package io.github.docrange.internal.field;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.field.FieldCode;
import io.github.docrange.field.KeptReason;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * New fields whose results take a pass over the document. In a transaction they wait for its end, so that adding many costs
 * one pass and not one each. One whose source is not there yet waits for the next update or save.
 */
final class PendingFields {
    private record Waiting(LiveField field, @Nullable Author author) {}

    /** A sequence that starts anew at each paragraph of a style which is no built-in heading. */
    private record Chapters(
            String sequence, String style, @Nullable Author author) {}

    private final Document document;
    private final Map<Node, Waiting> waiting = new LinkedHashMap<>();
    private final Map<Node, Waiting> sourceless = new LinkedHashMap<>();
    private final Set<Chapters> chapters = new LinkedHashSet<>();
    private final Map<Chapters, ChangedParagraphs> changedSinceMarking = new HashMap<>();

    private PendingFields(Document document) {
        this.document = document;
        document.beforeCommit(this::computeWaiting);
        document.beforeSave(() -> {
            // While the document is shared with POI this runs after every call, and trying each time would be too slow.
            if (document.mirror() == null) {
                List.copyOf(sourceless.values()).forEach(it -> put(waiting, it));
                computeWaiting();
            }
        });
    }

    static PendingFields of(Document document) {
        return document.service(PendingFields.class, PendingFields::new);
    }

    /** Computes new fields now or, in a transaction, at its end. */
    void compute(List<LiveField> fields) {
        fields.forEach(field -> put(waiting, new Waiting(field, document.author())));
        if (!document.inTransaction()) {
            computeWaiting();
        }
    }

    /** Adds a diagnostic that says why a new field still shows "?". A missing source has a diagnostic of its own. */
    static void warnIfUnknown(FieldSite site, Uncomputable why) {
        if (why.reason != KeptReason.MISSING_SOURCE && site.result().equals(FieldMarkup.UNKNOWN)) {
            site.span()
                    .report(
                            DiagnosticKind.FIELD_NOT_COMPUTED,
                            "Left \"?\" as the result of " + site.place() + ": " + why.getMessage() + ".");
        }
    }

    void awaitSource(LiveField field) {
        put(sourceless, new Waiting(field, document.author()));
    }

    void drop(Node head) {
        for (Map<Node, Waiting> queue : List.of(waiting, sourceless)) {
            Waiting dropped = queue.remove(head);
            if (dropped != null) {
                document.onRollback(() -> queue.put(head, dropped));
            }
        }
    }

    private void put(Map<Node, Waiting> queue, Waiting it) {
        queue.put(it.field.head(), it);
        document.onRollback(() -> queue.remove(it.field.head()));
    }

    void restartAt(String sequence, String style) {
        Chapters wanted = new Chapters(sequence, style, document.author());
        if (chapters.add(wanted)) {
            document.onRollback(() -> chapters.remove(wanted));
        }
    }

    /** Computes the waiting fields and those that they renumber, each for the author who added it. */
    void computeWaiting() {
        markChapters();
        Map<Optional<Author>, List<LiveField>> byAuthor = new LinkedHashMap<>();
        for (Waiting it : List.copyOf(waiting.values())) {
            byAuthor.computeIfAbsent(Optional.ofNullable(it.author), author -> new ArrayList<>())
                    .add(it.field);
            drop(it.field.head());
        }
        // With several authors it takes two rounds, since a reference that one added may show a caption of a later one.
        for (int round = Math.min(2, byAuthor.size()); round > 0; round--) {
            byAuthor.forEach(
                    (author, fields) -> document.as(author.orElse(null), () -> Renumbering.update(document, fields)));
        }
    }

    /**
     * Puts a hidden SEQ field that resets the count into each chapter heading that needs one. Word's own switch for
     * restarting at a chapter works only with the built-in heading styles.
     */
    void markChapters() {
        for (Chapters wanted : List.copyOf(chapters)) {
            chapters.remove(wanted);
            document.onRollback(() -> chapters.add(wanted));
            FieldCode reset = FieldCode.of("SEQ")
                    .withArgument(wanted.sequence)
                    .withSwitch("h")
                    .withSwitch("r", "0");
            List<Edit> edits = new ArrayList<>();
            for (BodyOutline.StyledText chapter : unchecked(wanted)) {
                if (FieldScan.read(document.body(), chapter.para(), chapter.para()).stream()
                        .noneMatch(site -> site.code().equals(reset))) {
                    Content content = new Content();
                    FieldMarkup.add(content, reset, null, null);
                    edits.add(Edit.insert(chapter.end(), content, Edit.Side.PREVIOUS));
                }
            }
            document.as(wanted.author, () -> Editor.apply(document.body(), edits));
        }
    }

    /** Lists the chapter headings that may lack their field: all at first, and later those that have changed. */
    private List<BodyOutline.StyledText> unchecked(Chapters wanted) {
        BodyOutline outline = new BodyOutline(document);
        Node style = outline.style(wanted.style);
        ChangedParagraphs changed = changedSinceMarking.get(wanted);
        if (changed == null || style == null) {
            changedSinceMarking.put(wanted, new ChangedParagraphs(document.body()));
            return List.copyOf(outline.inStyle(style).values());
        }
        List<Para> paragraphs = changed.take();
        document.onRollback(() -> paragraphs.forEach(changed::changed));
        return paragraphs.stream()
                .filter(para ->
                        document.body().paraOf(para.node()) == para && StyledParagraphs.hasStyle(document, para, style))
                .map(BodyOutline::whole)
                .toList();
    }
}
