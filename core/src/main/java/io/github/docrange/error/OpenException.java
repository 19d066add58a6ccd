package io.github.docrange.error;

import org.jspecify.annotations.Nullable;

/**
 * A file, or a part of it, could not be read as a Word document. Parts are read on first use, so a damaged one can
 * also be reported by a call that comes after opening.
 */
public final class OpenException extends DocException {
    private static final long serialVersionUID = 1L;

    /** Why a file was refused. Later versions may add reasons. */
    public enum Reason {
        /** There is no file at the path. */
        MISSING,
        /** The system could not read the file or stream: access was denied, say, or the stream failed. */
        UNREADABLE,
        /** The file has no bytes. */
        EMPTY,
        /** The file begins as a document does, but its end is missing. */
        CUT_OFF,
        /** The file, or the part that the message names, is corrupt. */
        DAMAGED,
        /** The input is no document of a known kind: a folder, a lock file, some other zip or unknown bytes. */
        NOT_A_WORD_FILE,
        /** The file has a known format that docrange does not read, such as .doc, RTF, PDF or a spreadsheet. */
        OTHER_FORMAT,
        /** The file is encrypted, and no password was given. */
        PASSWORD_NEEDED,
        /** The file is encrypted with another password than the one given. */
        WRONG_PASSWORD,
        /** The file passes a limit of the options it was opened with, or does not fit in memory. */
        OVER_LIMIT
    }

    /** Why the file was refused. */
    private final Reason reason;

    /**
     * Makes an error.
     *
     * @param reason why the file was refused
     * @param message the cause and the place
     */
    public OpenException(Reason reason, String message) {
        this(reason, message, null);
    }

    /**
     * Makes an error that another one led to.
     *
     * @param reason why the file was refused
     * @param message the cause and the place
     * @param cause the error beneath
     */
    public OpenException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /**
     * Tells why the file was refused, for code that must react to it.
     *
     * @return the reason
     */
    public Reason reason() {
        return reason;
    }
}
