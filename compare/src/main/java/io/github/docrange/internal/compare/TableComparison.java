package io.github.docrange.internal.compare;

import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares two paired tables row by row, and paired rows cell by cell. */
final class TableComparison {
    private final StoryComparison story;

    /** For the numbers of cells in two paired rows, which of those belong together. */
    private final Map<List<Integer>, List<BlockAlignment.Link>> columns = new HashMap<>();

    TableComparison(StoryComparison story) {
        this.story = story;
    }

    /** Plans the comparison, and gives what writes it. */
    Runnable plan(Node old, Node now) {
        List<Block> oldRows = story.original.parts(old, "tr");
        List<Block> newRows = story.revised.parts(now, "tr");
        List<BlockAlignment.Link> links = pairRows(oldRows, newRows);
        links.stream()
                .map(link -> List.of(oldRows.get(link.old()).node, newRows.get(link.now()).node))
                .collect(Collectors.groupingBy(rows -> List.of(width(rows.get(0)), width(rows.get(1)))))
                .forEach((widths, rows) -> columns.put(widths, pairColumns(widths, rows)));
        List<Step> steps = steps(oldRows, newRows, links, this::planRow);
        return () -> {
            story.compareFormats(old, now, "tblPr", "tblGrid");
            Step.writeAll(steps, now);
        };
    }

    /** Rows that continue a merged cell are replaced along with the row that starts it, or deciding would make one of them a start. */
    private static List<BlockAlignment.Link> pairRows(List<Block> old, List<Block> now) {
        List<BlockAlignment.Link> links = new ArrayList<>();
        boolean startGoes = false;
        int i = 0;
        int j = 0;
        for (BlockAlignment.Link link : BlockAlignment.of(old, now)) {
            if (mayWidenOnAccepting(old.get(link.old()).node, now.get(link.now()).node)) {
                continue;
            }
            startGoes |= Stream.concat(old.subList(i, link.old()).stream(), now.subList(j, link.now()).stream())
                    .anyMatch(row -> hasCell(row, slot -> slot.merges && !slot.continues));
            startGoes = startGoes
                    && hasCell(old.get(link.old()), slot -> slot.continues)
                    && hasCell(now.get(link.now()), slot -> slot.continues);
            if (!startGoes) {
                links.add(link);
            }
            i = link.old() + 1;
            j = link.now() + 1;
        }
        return links;
    }

    /** Accepting gives a deleted cell's columns to its neighbour as far as the grid has room, which a row that falls short of it has. */
    private static boolean mayWidenOnAccepting(Node old, Node now) {
        if (width(old) == width(now)) {
            return false;
        }
        GridRow row = GridRow.asStored(now);
        Node grid = Objects.requireNonNull(now.ancestor("tbl")).child("tblGrid");
        return grid != null && row.end + row.after < grid.children("gridCol").size();
    }

    private static boolean hasCell(Block row, Predicate<Slot> test) {
        return GridRow.asStored(row.node).slots.stream().anyMatch(test);
    }

    private static int width(Node row) {
        return Blocks.parts(row, "tc").size();
    }

    /** Pairs cells by the text of their whole columns, so that an added or removed column is the same one in every row. */
    private List<BlockAlignment.Link> pairColumns(List<Integer> widths, List<List<Node>> rows) {
        if (widths.get(0).equals(widths.get(1))) {
            return IntStream.range(0, widths.get(0))
                    .mapToObj(i -> new BlockAlignment.Link(i, i, 0))
                    .toList();
        }
        return BlockAlignment.of(columnsOf(story.original, rows, 0), columnsOf(story.revised, rows, 1));
    }

    private static List<Block> columnsOf(StoryVersion version, List<List<Node>> rows, int side) {
        List<List<Block>> cells =
                rows.stream().map(pair -> version.parts(pair.get(side), "tc")).toList();
        List<Block> columns = new ArrayList<>();
        for (Block top : cells.get(0)) {
            StringBuilder text = new StringBuilder();
            cells.forEach(row -> text.append(row.get(columns.size()).text));
            columns.add(new Block(top.node, top.shape, text.toString(), 0, false));
        }
        return columns;
    }

    private Runnable planRow(Node old, Node now) {
        List<Block> oldCells = story.original.parts(old, "tc");
        List<Block> newCells = story.revised.parts(now, "tc");
        List<BlockAlignment.Link> links =
                Objects.requireNonNull(columns.get(List.of(oldCells.size(), newCells.size())));
        List<Step> steps = steps(oldCells, newCells, links, this::planCell);
        return () -> {
            story.compareFormats(old, now, "tblPrEx", "trPr");
            Step.writeAll(steps, now);
        };
    }

    private Runnable planCell(Node old, Node now) {
        Runnable content = story.plan(old, now);
        return () -> {
            story.compareFormats(old, now, "tcPr");
            content.run();
        };
    }

    private List<Step> steps(
            List<Block> old,
            List<Block> now,
            List<BlockAlignment.Link> links,
            BiFunction<Node, Node, Runnable> planner) {
        List<Step> steps = new ArrayList<>();
        int i = 0;
        int j = 0;
        for (BlockAlignment.Link link : links) {
            planUnpaired(old.subList(i, link.old()), now.subList(j, link.now()), steps);
            Block before = old.get(link.old());
            Block after = now.get(link.now());
            if (!before.shape.equals(after.shape)) {
                story.comparison.untracked.add("A content control around the cell " + Marks.quote(after.text.strip())
                        + " differs, and the redline has the revised one.");
            }
            Runnable writer = story.areIdentical(before, after) ? () -> {} : planner.apply(before.node, after.node);
            steps.add(Step.of(withWrappers(after.node), place -> writer.run()));
            i = link.old() + 1;
            j = link.now() + 1;
        }
        planUnpaired(old.subList(i, old.size()), now.subList(j, now.size()), steps);
        return steps;
    }

    /** What is deleted comes first, unless it would part an inserted row from the merged cell that it continues. */
    private void planUnpaired(List<Block> old, List<Block> now, List<Step> steps) {
        boolean continues = !now.isEmpty() && now.get(0).node.is("tr") && hasCell(now.get(0), slot -> slot.continues);
        planOneSided(continues ? now : old, !continues, steps);
        planOneSided(continues ? old : now, continues, steps);
    }

    private void planOneSided(List<Block> parts, boolean deleted, List<Step> steps) {
        for (Block part : parts) {
            story.noteFields(part, deleted);
            steps.add(story.whole(part.node.is("tr") ? withWrappers(part.node) : part.node, deleted));
        }
    }

    /** Gives the outermost control that holds nothing but a row or cell, or else that row or cell. */
    private static Node withWrappers(Node part) {
        Node outermost = part;
        for (Node above = part.up();
                Wrappers.mayWrapBlocks(above)
                        && Blocks.parts(above, part.name()).size() == 1;
                above = above.up()) {
            outermost = above.is("sdtContent") ? outermost : above;
        }
        return outermost;
    }
}
