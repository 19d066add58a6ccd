package io.github.docrange.internal.story;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.xml.Journal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What calls have left undone or lost in one document. A rollback takes its entries back. */
public final class Diagnostics {
    /** One diagnostic, with the text that it is about. */
    public record Entry(DiagnosticKind kind, Span place, String message) {}

    private final Journal journal;
    private final Map<String, Entry> byMessage = new LinkedHashMap<>();

    /** The losses since the outermost strict block began, those that repeat an earlier message too. */
    private final List<Entry> losses = new ArrayList<>();

    /** Makes the error for losses, and is null outside a strict block. */
    private @Nullable Function<List<Entry>, RuntimeException> refusal;

    Diagnostics(Journal journal) {
        this.journal = journal;
    }

    /** Records a diagnostic. A message that is there already is not listed again. */
    public void add(DiagnosticKind kind, Span place, String message) {
        Entry entry = new Entry(kind, place, message);
        if (byMessage.putIfAbsent(message, entry) == null) {
            journal.record(() -> byMessage.remove(message));
        }
        if (refusal != null && kind.isLoss()) {
            losses.add(entry);
            journal.record(() -> losses.remove(entry));
        }
    }

    /** Lists them in the order in which they happened. */
    public List<Entry> all() {
        return List.copyOf(byMessage.values());
    }

    /** Runs edits, and throws what {@code newRefusal} makes if they lost something. The caller rolls them back. */
    public void strictly(Runnable edits, Function<List<Entry>, RuntimeException> newRefusal) {
        Function<List<Entry>, RuntimeException> outer = refusal;
        int earlier = losses.size();
        refusal = newRefusal;
        try {
            edits.run();
            refuseLossesSince(earlier);
        } finally {
            refusal = outer;
            losses.subList(earlier, losses.size()).clear();
        }
    }

    boolean has(String message) {
        return byMessage.containsKey(message);
    }

    /** Throws if a strict block that is under way has lost something, so that the loss reaches no file. */
    void refuseLosses() {
        refuseLossesSince(0);
    }

    private void refuseLossesSince(int first) {
        if (refusal != null && losses.size() > first) {
            throw refusal.apply(List.copyOf(losses.subList(first, losses.size())));
        }
    }
}
