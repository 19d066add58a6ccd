package io.github.docrange.internal.compare;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Compares two paired tables row by row, and paired rows cell by cell. */
final class TableComparison {
    private final StoryComparison story;

    TableComparison(StoryComparison story) {
        this.story = story;
    }

    /** Plans the comparison, and gives what writes it. */
    Runnable plan(Node old, Node now) {
        List<Block> oldRows = story.original.parts(old, "tr");
        List<Block> newRows = story.revised.parts(now, "tr");
        List<Step> steps = steps(oldRows, newRows, BlockAlignment.of(oldRows, newRows), this::planRow);
        return () -> {
            story.compareFormats(old, now, "tblPr", "tblGrid");
            Step.writeAll(steps, now);
        };
    }

    private Runnable planRow(Node old, Node now) {
        List<Block> oldCells = story.original.parts(old, "tc");
        List<Block> newCells = story.revised.parts(now, "tc");
        List<BlockAlignment.Link> links = oldCells.size() == newCells.size()
                ? IntStream.range(0, oldCells.size())
                        .mapToObj(i -> new BlockAlignment.Link(i, i, 0))
                        .toList()
                : BlockAlignment.of(oldCells, newCells);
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
            planOneSided(old.subList(i, link.old()), true, steps);
            planOneSided(now.subList(j, link.now()), false, steps);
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
        planOneSided(old.subList(i, old.size()), true, steps);
        planOneSided(now.subList(j, now.size()), false, steps);
        return steps;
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
