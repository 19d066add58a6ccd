package io.github.docrange.internal.story;

/** A second copy of a document that the user can change too. It is told when to take changes in and to show ours. */
public interface Mirror {
    /** The document is about to be read. This is called very often. */
    void beforeRead();

    /** A call of the user's is about to change the document. */
    void beforeChange();

    /** That call has made its changes. Throwing undoes them. */
    void afterChange();

    /** That call has failed, and its changes are undone. */
    void afterRollback();

    /** Takes in every change to the text and formatting, however long it takes to find them. */
    void catchUp();

    /** Takes in every change of any kind. */
    void refresh();
}
