package io.github.docrange.internal.edit;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;

/** The import of a whole document, as its {@linkplain EditParticipant participants} see it. It keeps anchors and revisions. */
public interface DocumentImport extends EditParticipant.Fitter {
    /** What one feature does in an import. */
    @FunctionalInterface
    interface Step {
        /** Gives copied content, which is below {@code copy} and in no tree yet, its own of what it refers to. */
        void fit(Node copy, Part from, Part to);

        /** Hears that the content has been put into its story, and reports what could not be kept. */
        default void finish(Span imported) {}
    }

    Document source();

    /** Gives the name that a style of the source has in the target, importing the style if need be. */
    String styleName(String nameInSource);
}
