package io.github.docrange.io;

import io.github.docrange.error.DocException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a document is saved. Options are immutable and can be shared between threads. */
public final class SaveOptions {
    private static final SaveOptions DEFAULTS = new SaveOptions(true, null);

    private final boolean keepsEncryption;
    private final @Nullable String password;

    private SaveOptions(boolean keepsEncryption, @Nullable String password) {
        this.keepsEncryption = keepsEncryption;
        this.password = password;
    }

    /**
     * Gives the defaults: a document that was encrypted is saved with the same password, any other without one.
     *
     * @return the default options
     */
    public static SaveOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Encrypts the saved file with a new password.
     *
     * @param password the password that will open the file
     * @return the changed copy
     * @throws DocException if the password is empty, or longer than the 255 characters that Word accepts
     */
    public SaveOptions withPassword(String password) {
        Objects.requireNonNull(password, "password");
        if (password.isEmpty() || password.length() > 255) {
            throw new DocException("A password has 1 to 255 characters, but this one has " + password.length());
        }
        return new SaveOptions(false, password);
    }

    /**
     * Saves without encryption, even if the document was opened with a password.
     *
     * @return the changed copy
     */
    public SaveOptions withoutEncryption() {
        return new SaveOptions(false, null);
    }

    /**
     * Tells whether the file is saved as it was opened, encrypted or not.
     *
     * @return false after {@link #withPassword} or {@link #withoutEncryption}
     */
    public boolean keepsEncryption() {
        return keepsEncryption;
    }

    /**
     * Gives the new password.
     *
     * @return the password set by {@link #withPassword}, or empty
     */
    public Optional<String> password() {
        return Optional.ofNullable(password);
    }
}
