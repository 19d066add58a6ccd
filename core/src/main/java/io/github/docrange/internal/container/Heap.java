package io.github.docrange.internal.container;

import io.github.docrange.error.OpenException;
import org.jspecify.annotations.Nullable;

/** Words the refusal of a document that is too large for the Java heap, which can show on opening or on first use. */
public final class Heap {
    private Heap() {}

    /** Makes the refusal. {@code subject} is the start of its message, up to the words "does not fit". */
    public static OpenException exceeded(String subject, @Nullable Throwable cause) {
        return new OpenException(
                OpenException.Reason.OVER_LIMIT,
                subject + " does not fit in the Java heap of "
                        + Input.number(Runtime.getRuntime().maxMemory() >> 20) + " MiB. Raise -Xmx.",
                cause);
    }
}
