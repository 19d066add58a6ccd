package io.github.docrange.error;

import org.jspecify.annotations.Nullable;

/** A document could not be saved. A file that was to be replaced is as it was, and the document can be saved again. */
public final class SaveException extends DocException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes an error.
     *
     * @param message the cause and the place
     */
    public SaveException(String message) {
        super(message);
    }

    /**
     * Makes an error that another one led to.
     *
     * @param message the cause and the place
     * @param cause the error beneath
     */
    public SaveException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
