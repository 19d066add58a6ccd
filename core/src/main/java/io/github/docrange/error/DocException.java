package io.github.docrange.error;

import org.jspecify.annotations.Nullable;

/** The root of docrange's errors. The message names the cause and the place; the call that threw changed nothing. */
public class DocException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes an error.
     *
     * @param message the cause and the place
     */
    public DocException(String message) {
        super(message);
    }

    /**
     * Makes an error that another one led to.
     *
     * @param message the cause and the place
     * @param cause the error beneath
     */
    public DocException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
