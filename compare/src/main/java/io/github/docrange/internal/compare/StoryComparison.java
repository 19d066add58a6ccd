package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Difference;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares the two versions of one story. It first plans all of it, since fields and moves reach from one paragraph to another,
 * and then writes the changes into the revised version.
 */
final class StoryComparison {
    private static final long NOTES = Node.bitsFor("footnoteReference", "endnoteReference");

    final Comparison comparison;
    final StoryVersion original;
    final StoryVersion revised;

    /** Whether anything has been written. */
    boolean changed;

    /** The passages in the order of the text, with those of the tables. */
    private final List<Passage> passages = new ArrayList<>();

    /** The same, and the blocks of one version alone in which a field begins or ends. */
    private final List<Passage> withFields = new ArrayList<>();

    private final LongFields longFields;

    StoryComparison(Comparison comparison, Part from, Part to) {
        this.comparison = comparison;
        original = new StoryVersion(comparison, comparison.original, from);
        revised = new StoryVersion(comparison, comparison.revised, to);
        longFields = new LongFields(original, revised);
    }

    /** Compares the elements that hold the blocks of the story, and tells whether the revised one was changed. */
    boolean run(Node old, Node now) {
        Runnable writer;
        do {
            passages.clear();
            withFields.clear();
            writer = plan(old, now);
            Delimiters.keepTogether(withFields);
        } while (longFields.needNewPlan(withFields));
        if (comparison.options.detectsMoves()) {
            Moves.find(passages, comparison.redline);
        }
        writer.run();
        return changed;
    }

    /** Plans the comparison of the blocks in two stories, cells or wrappers, and gives what writes it. */
    Runnable plan(Node oldHolder, Node newHolder) {
        List<Block> old = original.blocks(oldHolder);
        List<Block> now = revised.blocks(newHolder);
        longFields.setApart(old, now);
        List<Step> steps = new ArrayList<>();
        List<Difference> groups = BlockGroups.of(old, now);
        Difference done = new Difference(0, 0, 0, 0);
        for (Difference group : groups) {
            planOneSided(old.subList(done.oldEnd(), group.oldStart()), true, steps);
            planOneSided(now.subList(done.newEnd(), group.newStart()), false, steps);
            boolean beforeTail = group.equals(groups.get(groups.size() - 1))
                    && (group.oldEnd() < old.size() || group.newEnd() < now.size());
            steps.add(planPaired(
                    old.subList(group.oldStart(), group.oldEnd()),
                    now.subList(group.newStart(), group.newEnd()),
                    beforeTail));
            done = group;
        }
        Step lastPaired = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        planOneSided(old.subList(done.oldEnd(), old.size()), true, steps);
        planOneSided(now.subList(done.newEnd(), now.size()), false, steps);
        if ((done.oldEnd() == old.size()) != (done.newEnd() == now.size())
                && lastPaired instanceof Passage kept
                && steps.get(steps.size() - 1) instanceof Passage last) {
            kept.passLastMarkTo(last);
        }
        return () -> {
            Step.writeAll(steps, newHolder);
            if (!old.isEmpty() && !now.isEmpty() && !Wrappers.mayWrapBlocks(newHolder)) {
                reportIfLastMarkChanged(newHolder);
            }
        };
    }

    /** Word keeps the last mark of a story or cell whatever is decided, so a change to it cannot be exact. */
    private void reportIfLastMarkChanged(Node holder) {
        Node last = RevisionMarkup.mayHoldRevision(holder) ? Blocks.lastParagraph(holder) : null;
        if (last != null && RevisionMarkup.hasPendingMark(last.view())) {
            comparison.untracked.add(
                    "The documents end a story or cell differently, so an empty paragraph or a section break may remain there.");
        }
    }

    private void planOneSided(List<Block> blocks, boolean deleted, List<Step> steps) {
        boolean afterParagraph = false;
        for (Block block : blocks) {
            if (block.isParagraph()) {
                Passage passage = alone(block, deleted);
                passage.followsPrevious = afterParagraph;
                passages.add(passage);
                withFields.add(block.cutsField ? passage.read() : passage);
                steps.add(passage);
            } else {
                noteFields(block, deleted);
                steps.add(whole(block.node, deleted));
            }
            afterParagraph = block.isParagraph();
        }
    }

    /** Takes note of the fields that reach out of a table, row, cell or wrapper which only one version has. */
    void noteFields(Block block, boolean deleted) {
        if (block.cutsField) {
            withFields.add(alone(block, deleted).read());
        }
    }

    private Passage alone(Block block, boolean deleted) {
        return new Passage(this, deleted ? List.of(block) : List.of(), deleted ? List.of() : List.of(block));
    }

    private Step planPaired(List<Block> old, List<Block> now, boolean beforeTail) {
        Block before = old.get(0);
        Block after = now.get(0);
        if (old.size() == 1 && now.size() == 1 && !beforeTail && areIdentical(before, after)) {
            return Step.of(after.node, place -> {});
        } else if (before.isParagraph()) {
            Passage passage = new Passage(this, old, now).read();
            passages.add(passage);
            withFields.add(passage);
            return passage;
        }
        Runnable writer = before.node.is("tbl")
                ? new TableComparison(this).plan(before.node, after.node)
                : Wrappers.mayWrapBlocks(before.node) ? plan(contentOf(before.node), contentOf(after.node)) : () -> {};
        return Step.of(after.node, place -> writer.run());
    }

    private static Node contentOf(Node wrapper) {
        return wrapper.is("sdt") ? wrapper.ensure("sdtContent") : wrapper;
    }

    /** Tells, without unfolding them, whether two blocks have the same bytes and name nothing that could differ. */
    boolean areIdentical(Block old, Block now) {
        return old.node.hasBytesOf(now.node)
                && !old.cutsField
                && !old.node.mayHold(NOTES)
                && comparison.formatting.idsAgreeIn(old.node)
                && !comparison.anchors.areIn(old.node, original.part())
                && NodeSearch.withRelationships(old.node, true).isEmpty();
    }

    /** Gives the step for a node that only one version has. */
    Step whole(Node node, boolean deleted) {
        return Step.of(deleted ? null : node, place -> {
            Node own = deleted ? copy(node) : node;
            if (deleted) {
                place.accept(own);
            }
            RevisionElement how = deleted ? RevisionElement.DELETION : RevisionElement.INSERTION;
            if (own.is("tc")) {
                comparison.markNotes(own, how);
                comparison.redline.markCell(own, how);
            } else {
                comparison.mark(own, how);
            }
            changed = true;
        });
    }

    /** Copies a node of the original for this story. */
    Node copy(Node node) {
        return comparison.content.copy(node, original.part(), revised.part());
    }

    /** Compares the properties of some names in two paired elements. */
    void compareFormats(Node old, Node now, String... names) {
        for (String name : names) {
            changed |= comparison.formatting.compare(old, now, name, original.part(), revised.part());
        }
    }
}
