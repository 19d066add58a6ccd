package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.form.ProtectionKind;
import io.github.docrange.internal.protection.Restriction;
import java.util.Objects;
import java.util.Optional;

/**
 * Word's "Restrict Editing". It guards against slips in Word and is no security: the file is not encrypted, and this
 * library edits a protected document like any other. A change of protection is never a revision.
 */
public final class Protection {
    private final Doc doc;

    Protection(Doc doc) {
        this.doc = doc;
    }

    /** Gives the restriction that is enforced, if one is. */
    public Optional<ProtectionKind> kind() {
        return Optional.ofNullable(Restriction.kind(doc.document));
    }

    /** Tells whether Word asks for a password to end the protection. */
    public boolean hasPassword() {
        return Restriction.hasPassword(doc.document);
    }

    /** Tells whether the protection has a password and this is it. */
    public boolean isPassword(String password) {
        return Restriction.isPassword(doc.document, Objects.requireNonNull(password, "password"));
    }

    /** Protects the document without a password, in place of any earlier protection. */
    public Doc protect(ProtectionKind kind) {
        Restriction.protect(doc.document, Objects.requireNonNull(kind, "kind"), null);
        return doc;
    }

    /** Protects the document with a password, in place of any earlier protection. Only its first 15 characters count, as in Word. */
    public Doc protect(ProtectionKind kind, String password) {
        if (password.isEmpty()) {
            throw new DocException("Cannot protect with an empty password: use protect(kind) for none.");
        }
        Restriction.protect(doc.document, Objects.requireNonNull(kind, "kind"), password);
        return doc;
    }

    /** Ends the protection, whether or not it has a password. */
    public Doc unprotect() {
        Restriction.unprotect(doc.document);
        return doc;
    }

    /**
     * Ends the protection after checking its password, if it has one.
     *
     * @throws DocException if the password is wrong
     */
    public Doc unprotect(String password) {
        if (!isPassword(password) && hasPassword()) {
            throw new DocException("Cannot unprotect the document: the password is wrong.");
        }
        return unprotect();
    }
}
