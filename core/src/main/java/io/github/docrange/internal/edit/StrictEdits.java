package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Diagnostics;
import io.github.docrange.internal.story.Document;
import java.util.List;
import java.util.function.Function;

/** Runs edits that must lose nothing, neither now nor in the work that they leave for the next save. */
public final class StrictEdits {
    private StrictEdits() {}

    /** Runs the edits as a transaction, which ends with the error that {@code refusal} makes if they lose something. */
    public static void run(
            Document document, Runnable edits, Function<List<Diagnostics.Report>, RuntimeException> refusal) {
        document.transaction(() -> {
            // Work that earlier edits have left for the next save is done first, so that its losses are not blamed on
            // this block.
            finishPendingWork(document);
            document.diagnostics()
                    .strictly(
                            () -> {
                                edits.run();
                                finishPendingWork(document);
                            },
                            refusal);
        });
    }

    /** Does the work that is waiting for the next save. A save does it untracked, so it is untracked here too. */
    private static void finishPendingWork(Document document) {
        document.as(null, () -> document.atomically(Participants.of(document)::finishPendingWork));
    }
}
