package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import java.util.List;

/** Deletes the comments of the people with certain initials, and the replies to them. */
public final class DeleteComments {
    private DeleteComments() {}

    /** Gives the number of comments that had those initials. */
    public static int run(Doc doc, List<String> initials) {
        return doc.comments().deleteIf(comment -> initials.contains(comment.initials()));
    }
}
