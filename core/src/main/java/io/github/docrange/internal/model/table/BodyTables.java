package io.github.docrange.internal.model.table;

import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.Watcher;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the list of the body's outermost tables. It sits on the {@code w:body} and passes every change on to the story, so
 * that a loop which edits a table and asks for it again does not walk the body each time.
 */
final class BodyTables implements Watcher {
    private static final long TABLES = Node.bitsFor("tbl");

    private final TextStory story;
    private final Node body;

    /** The tables changed since the last look, which may have lost their last row or got a first one. */
    private final Set<Node> changed = new HashSet<>();

    private final Set<Node> shown = new HashSet<>();
    private @Nullable List<Grid> grids;

    private BodyTables(TextStory story, Node body) {
        this.story = story;
        this.body = body;
    }

    /** Lists the tables. The very same list is given until one comes, goes or moves. */
    static List<Grid> of(TextStory story, Node body) {
        if (body.watcher() instanceof BodyTables known && known.story == story) {
            return known.list();
        }
        BodyTables tables = new BodyTables(story, body);
        body.watch(tables);
        return tables.list();
    }

    private List<Grid> list() {
        if (grids == null
                || changed.stream().anyMatch(table -> TableFinder.hasShownRow(table) != shown.contains(table))) {
            grids = List.copyOf(TableFinder.below(story, body));
            shown.clear();
            grids.forEach(grid -> shown.add(grid.node()));
        }
        changed.clear();
        return grids;
    }

    @Override
    public void changing(Node target, @Nullable Node added, @Nullable Node removed) {
        if (grids != null) {
            Node outermost = null;
            for (Node above = target; above != null; above = above.parent()) {
                outermost = above.is("tbl") ? above : outermost;
            }
            Node child = added != null ? added : removed;
            if (outermost != null) {
                changed.add(outermost);
            } else if (child != null && child.mayHold(TABLES)) {
                grids = null;
            }
        }
        story.changing(target, added, removed);
    }
}
