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
            // What earlier edits left waiting is not this block's loss.
            settle(document);
            document.diagnostics()
                    .strictly(
                            () -> {
                                edits.run();
                                settle(document);
                            },
                            refusal);
        });
    }

    /** A save does this work untracked, and so it is done here. */
    private static void settle(Document document) {
        document.as(null, () -> document.atomically(Participants.of(document)::settle));
    }
}
