package io.github.docrange;

import io.github.docrange.error.DocException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a {@linkplain Doc#strictly strict block} that would have lost something. The block has been rolled back. */
public final class LossException extends DocException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable List<Diagnostic> losses;

    LossException(List<Diagnostic> losses) {
        super("The edits were undone, since they would lose something. "
                + losses.get(0).message()
                + (losses.size() == 1 ? "" : " There are " + losses.size() + " losses in all."));
        this.losses = List.copyOf(losses);
    }

    /** Lists what would have been lost, in order. The list is empty in an exception that has been serialized. */
    public List<Diagnostic> losses() {
        return losses == null ? List.of() : losses;
    }
}
