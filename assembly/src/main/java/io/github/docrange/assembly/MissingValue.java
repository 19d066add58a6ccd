package io.github.docrange.assembly;

/** What becomes of a tag or a merge field whose name the model does not have. */
public enum MissingValue {
    /** Rendering fails, and the error names the tag and its place. */
    ERROR,
    /** It gives no text. */
    EMPTY,
    /** It stays as it is. */
    KEEP
}
