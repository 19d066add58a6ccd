package io.github.docrange.internal.story;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.xml.Journal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What calls have left undone or lost in one document. A rollback takes its entries back. */
public final class Diagnostics {
    /** One diagnostic, with the text that it is about. */
    public record Report(DiagnosticKind kind, Span place, String message) {}

    private final Journal journal;
    private final List<Report> reports = new ArrayList<>();
    private final Set<String> messages = new HashSet<>();

    /** The number of entries that there were when the outermost strict block began. */
    private int beforeStrict;

    /** Makes the error for losses, and is null outside a strict block. */
    private @Nullable Function<List<Report>, RuntimeException> refusal;

    Diagnostics(Journal journal) {
        this.journal = journal;
    }

    /** Records a diagnostic. Each loss is an event of its own, while anything else is listed once, however often it is met. */
    public void add(DiagnosticKind kind, Span place, String message) {
        boolean first = messages.add(message);
        if (first || kind.isLoss()) {
            reports.add(new Report(kind, place, message));
            journal.record(() -> {
                reports.remove(reports.size() - 1);
                if (first) {
                    messages.remove(message);
                }
            });
        }
    }

    /** Lists them in the order in which they happened. */
    public List<Report> all() {
        return List.copyOf(reports);
    }

    /** Runs edits, and throws what {@code newRefusal} makes if they lost something. The caller rolls them back. */
    public void strictly(Runnable edits, Function<List<Report>, RuntimeException> newRefusal) {
        Function<List<Report>, RuntimeException> outer = refusal;
        int earlier = reports.size();
        beforeStrict = outer == null ? earlier : beforeStrict;
        refusal = newRefusal;
        try {
            edits.run();
            refuseLossesSince(earlier);
        } finally {
            refusal = outer;
        }
    }

    boolean has(String message) {
        return messages.contains(message);
    }

    /** Throws if a strict block that is under way has lost something, so that the loss reaches no file. */
    void refuseLosses() {
        refuseLossesSince(beforeStrict);
    }

    private void refuseLossesSince(int first) {
        if (refusal != null) {
            List<Report> losses = reports.subList(first, reports.size()).stream()
                    .filter(report -> report.kind.isLoss())
                    .toList();
            if (!losses.isEmpty()) {
                throw refusal.apply(losses);
            }
        }
    }
}
