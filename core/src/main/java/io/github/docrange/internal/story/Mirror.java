package io.github.docrange.internal.story;

/**
 * A second copy of a document that the user can change too, such as POI's tree. The document calls it at each point where
 * changes must be copied from one to the other.
 */
public interface Mirror {
    /** Is called before the document is read. That happens very often, so it must be quick. */
    void beforeRead();

    /** Is called before one of the user's calls changes the document. */
    void beforeChange();

    /** Is called after such a call has made its changes. If this throws, they are undone. */
    void afterChange();

    /** Is called after such a call has failed and its changes are undone. */
    void afterRollback();

    /** Copies every change of text and formatting into the document, however long it takes to find them. */
    void catchUp();

    /** Copies every change of any kind into the document. */
    void refresh();
}
