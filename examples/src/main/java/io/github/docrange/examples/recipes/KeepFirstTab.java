package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import io.github.docrange.text.Unit;

/** Keeps the first tab of each paragraph. A space takes the place of later ones, so that words stay apart. */
public final class KeepFirstTab {
    private KeepFirstTab() {}

    /** Gives the number of places changed. */
    public static int run(Doc doc) {
        Matches later = doc.body().findRegex("\\t(.+)").map(hit -> hit.group(1)).findRegex("\\t+");
        int count = later.count();
        later.replaceWith(
                tabs -> tabs.previous(Unit.CHARACTER).orElseThrow().text().isBlank() ? "" : " ");
        return count;
    }
}
