package io.github.docrange;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.table.Grid;
import io.github.docrange.internal.table.GridCell;
import io.github.docrange.internal.table.TableFinder;
import java.util.List;
import java.util.function.Supplier;

/** The outermost tables of the body, a story, a range or a cell, those inside content controls included. */
public final class Tables extends Items<Table> {
    private final Supplier<List<Grid>> finder;

    Tables(Doc doc) {
        super(doc);
        finder = () -> TableFinder.below(doc.document.body(), doc.document.body().root());
    }

    Tables(Doc doc, Span scope) {
        super(doc);
        finder = () -> TableFinder.in(scope);
    }

    Tables(Doc doc, GridCell cell) {
        super(doc);
        TextStory story = cell.whole().story();
        finder = () -> TableFinder.below(story, cell.node());
    }

    /** Gives the outermost tables that a range touches, as {@link Range#tables} does. */
    public Tables in(Range range) {
        return new Tables(doc, doc.spanOf(range));
    }

    @Override
    List<Table> load() {
        return finder.get().stream().map(grid -> new Table(doc, grid)).toList();
    }
}
