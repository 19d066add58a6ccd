package io.github.docrange.find;

import io.github.docrange.error.DocException;

/**
 * A search that was stopped because it needed too many steps or too much stack. Only a regular expression, or a
 * wildcard pattern with a back-reference or with counts that multiply to tens of thousands, can cause it.
 */
public final class SearchLimitException extends DocException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes an error.
     *
     * @param message the pattern, the limit it met and the place in the text
     */
    public SearchLimitException(String message) {
        super(message);
    }
}
