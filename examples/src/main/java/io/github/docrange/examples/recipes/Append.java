package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.assembly.ImportOptions;
import java.nio.file.Path;
import java.util.List;

/** Appends other documents, each with its sections, styles, notes, comments and tracked changes. */
public final class Append {
    private Append() {}

    /** Gives the number of sections that the document then has. */
    public static int run(Doc doc, List<Path> files, ImportOptions options) {
        for (Path file : files) {
            doc.append(Doc.open(file), options);
        }
        return doc.sections().count();
    }
}
