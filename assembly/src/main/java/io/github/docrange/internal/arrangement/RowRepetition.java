package io.github.docrange.internal.arrangement;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.LiveRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.table.RowEdits;
import io.github.docrange.internal.transfer.Duplicates;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Repeats rows of a table, as {@link Repetition} does text. It costs what the copies cost, however long the table. */
public final class RowRepetition {

    private RowRepetition() {}

    /** Makes a copy of the rows from one to another for each item, and then shows each to the user's code, in one transaction. */
    public static <T extends @Nullable Object> List<List<LiveRow>> forEach(
            LiveRow first, LiveRow last, Iterable<? extends T> items, BiConsumer<List<LiveRow>, T> filler) {
        return Repetition.<List<LiveRow>, T>fill(
                first.grid().document(), items, filler, count -> copies(first, last, count));
    }

    /** Makes the rows from one to another stand a number of times, and gives the rows of each copy. For 0, they are deleted. */
    public static List<List<LiveRow>> copies(LiveRow first, LiveRow last, int count) {
        Grid grid = first.grid().alive();
        int from = first.index();
        int to = last.index() + 1;
        if (last.grid() != grid || from < 0 || to <= from) {
            throw new DocException("Cannot repeat rows of " + grid.place()
                    + ": the first and the last must both be in this table, and in that order.");
        }
        return grid.document().atomic(() -> {
            if (count == 0) {
                RepeatingSections.itemsGo(
                        grid.story(),
                        new Stretch(first.span().start(), last.span().end()));
                RowEdits.delete(grid, IntStream.range(from, to).boxed().toList());
                return List.of();
            } else if (count > 1) {
                add(grid, from, to, count - 1);
            }
            int size = to - from;
            return IntStream.range(0, count)
                    .mapToObj(copy -> IntStream.range(0, size)
                            .mapToObj(row -> LiveRow.at(grid, from + copy * size + row))
                            .toList())
                    .toList();
        });
    }

    /** Lists the rows that a span is exactly the text of. It has none if it lies in one cell, or is a whole table. */
    static List<LiveRow> rowsOf(Span span) {
        TextStory story = span.story();
        Stretch text = Stretch.of(span);
        if (text.isEmpty() || story.charAt(text.end() - 1) != Marks.CELL) {
            return List.of();
        }
        Node start = story.paraAt(text.start()).node();
        Node end = story.paraAt(text.end() - 1).node();
        Node first = Blocks.enclosing(start, "tr");
        while (first != null && !end.isIn(Objects.requireNonNull(first.ancestor("tbl")))) {
            first = Blocks.enclosing(first, "tr");
        }
        Node table = first == null ? null : first.ancestor("tbl");
        if (first == null || table == null || story.covers(text.start(), text.end(), table)) {
            return List.of();
        }
        Node cell = TableFinder.cellAround(span);
        Node last = Objects.requireNonNull(Blocks.enclosing(end, "tr"));
        Grid grid = Grid.of(story, table);
        if ((cell != null && cell.isIn(table))
                || last.ancestor("tbl") != table
                || grid.extent(first).start() != text.start()
                || grid.extent(last).end() != text.end()) {
            return List.of();
        }
        return IntStream.rangeClosed(grid.rowIndex(first), grid.rowIndex(last))
                .mapToObj(index -> LiveRow.at(grid, index))
                .toList();
    }

    private static void add(Grid grid, int from, int to, int count) {
        Function<String, DocException> refusal = why -> new DocException(
                "Cannot repeat the rows from " + from + " to " + (to - 1) + " of " + grid.place() + ": " + why + ".");
        Set<Integer> growing = growingColumns(grid, from, to, refusal);
        List<Node> rows = new ArrayList<>(
                IntStream.range(from, to).mapToObj(grid::rowNode).toList());
        Node first = rows.get(0);
        Node last = rows.get(rows.size() - 1);
        Span pattern =
                grid.story().span(grid.extent(first).start(), grid.extent(last).end());
        Excerpt excerpt =
                Excerpt.ofBlocks(grid.story(), withControls(first, pattern), withControls(last, pattern), refusal);
        Duplicates duplicates =
                new Duplicates(excerpt, model -> growing.forEach(column -> continueMerge(model, column)));
        grid.patch(from, to, () -> {
            Repetition.add(excerpt, duplicates, count, copy -> rows.addAll(Blocks.parts(copy, "tr")));
            return rows;
        });
        Repetition.reportLosses(duplicates, pattern);
    }

    /** Gives a row with the controls around it that hold no row outside the pattern, but for a repeating section itself. */
    private static Node withControls(Node row, Span pattern) {
        Node unit = row;
        for (Node above = row.up();
                !above.is("tbl")
                        && !RepeatingSections.isSection(above)
                        && pattern.story().covers(pattern.start(), pattern.end(), above);
                above = above.up()) {
            unit = above.is("sdtContent") ? unit : above;
        }
        return unit;
    }

    /** Lists the columns of the merged cells that cover all rows of the pattern and more. These grow, and are not repeated. */
    private static Set<Integer> growingColumns(Grid grid, int from, int to, Function<String, DocException> refusal) {
        Set<Integer> columns = new TreeSet<>();
        for (int border : new int[] {from, to}) {
            for (Slot slot : border < grid.rowCount() ? grid.row(border).slots : List.<Slot>of()) {
                if (grid.joinedAbove(slot, border) != null) {
                    columns.add(slot.column);
                }
            }
        }
        for (int row = from + 1; row < to; row++) {
            for (int column : columns) {
                Slot slot = grid.row(row).at(column);
                if (slot == null || grid.joinedAbove(slot, row) == null) {
                    throw refusal.apply("the merged cell in column " + column
                            + " lies partly outside them, and covers only some of them");
                }
            }
        }
        return columns;
    }

    /** Makes the cells of a column, in rows that are in no tree yet, continue the merged cell above them. */
    public static void continueMerge(Node model, int column) {
        for (Node row : Blocks.parts(model, "tr")) {
            Slot slot = GridRow.asStored(row).at(column);
            if (slot != null) {
                Node cell = slot.node();
                cell.children().stream().filter(child -> !child.is("tcPr")).forEach(Node::remove);
                cell.append(Node.of("p")).ensure("tcPr").put(Node.of("vMerge"));
            }
        }
    }
}
