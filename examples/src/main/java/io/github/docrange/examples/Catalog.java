package io.github.docrange.examples;

import io.github.docrange.examples.recipes.CommentsToFootnotes;
import io.github.docrange.examples.recipes.FootnotesToMarkers;
import io.github.docrange.examples.recipes.MarkersToFootnotes;
import io.github.docrange.examples.recipes.TidyNotes;
import io.github.docrange.examples.samples.NoteSamples;
import java.util.List;
import java.util.stream.Stream;

/** Every recipe that the command offers. */
final class Catalog {
    private Catalog() {}

    static List<Recipe> all() {
        return Stream.of(notes()).flatMap(List::stream).toList();
    }

    private static List<Recipe> notes() {
        return List.of(
                Recipe.of("footnotes", MarkersToFootnotes.class, "Turns <FN:...> and {FN:...} into footnotes.", NoteSamples::markers,
                        List.of(Option.flag("--across-paragraphs", "Lets a marker hold several paragraphs.")),
                        settings -> doc -> "Markers turned into footnotes: " + MarkersToFootnotes.run(doc, settings.flag("--across-paragraphs"))),
                Recipe.of("markers", FootnotesToMarkers.class, "Turns footnotes into {FN:...} markers.", NoteSamples::footnotes,
                        doc -> "Footnotes turned into markers: " + FootnotesToMarkers.run(doc)),
                Recipe.of("tidy-notes", TidyNotes.class, "Tidies notes, and gives them a tab and a hanging indent.", NoteSamples::untidy,
                        doc -> "Notes tidied: " + TidyNotes.run(doc)),
                Recipe.of("comments-to-footnotes", CommentsToFootnotes.class, "Turns each thread of comments into a footnote.", NoteSamples::comments,
                        doc -> "Threads turned into footnotes: " + CommentsToFootnotes.run(doc)));
    }
}
