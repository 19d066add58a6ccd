package io.github.docrange.form;

/** What people may still do in a protected document. */
public enum ProtectionKind {
    /** Fill in content controls and legacy form fields. */
    FORMS,
    /** Add comments. */
    COMMENTS,
    /** Edit, with every change tracked. */
    TRACKED_CHANGES,
    /** Read. */
    READ_ONLY
}
