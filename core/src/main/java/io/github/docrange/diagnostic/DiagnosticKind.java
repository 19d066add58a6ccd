package io.github.docrange.diagnostic;

/**
 * What a diagnostic is about. Later versions add kinds, so ask {@link #isLoss} where the question is whether the document
 * has lost something.
 */
public enum DiagnosticKind {
    /** A copy lacks something of its source: comments, bookmarks, section breaks or tracked changes. */
    NOT_COPIED(true),
    /** Text has lost formatting that it had. */
    FORMATTING_LOST(true),
    /** Characters that a document cannot hold were replaced. */
    CHARACTERS_REPLACED(true),
    /** A content control around paragraphs went with its last paragraph mark, and its text stayed. */
    CONTROL_REMOVED(true),
    /** Another author's tracked change is no longer pending in their name. */
    REVISION_LOST(true),
    /** A content control is no longer bound to its data. */
    BINDING_REMOVED(true),
    /** A section break was deleted, so the text before it has the page setup, headers and footers of the next section. */
    SECTION_REMOVED(true),
    /** The document's digital signature is no longer valid. */
    SIGNATURE_INVALIDATED(true),
    /** A content control was split in two. Both halves keep their text. */
    CONTROL_SPLIT(false),
    /** The data behind a bound control could not be found, so only the control shows the new value. */
    DATA_NOT_UPDATED(false),
    /** A field's bookmark, property or other source is missing, so it keeps the result that it had. */
    MISSING_SOURCE(false),
    /** A new field shows a stand-in, since its result cannot be computed here. */
    FIELD_NOT_COMPUTED(false),
    /** An edit left something as it was: a match, a note, an equation, a table or a section break. */
    SKIPPED(false),
    /** A search met a marker that has no end. */
    UNCLOSED_MARKER(false),
    /** A search passed over imported content, which has no text until Word converts it. */
    NOT_SEARCHED(false),
    /** A search asked for a style that the document lacks. */
    UNKNOWN_STYLE(false);

    private final boolean loss;

    DiagnosticKind(boolean loss) {
        this.loss = loss;
    }

    /** Tells whether something is gone that the call was not asked to remove. Only these kinds fail {@code Doc.strictly}. */
    public boolean isLoss() {
        return loss;
    }
}
