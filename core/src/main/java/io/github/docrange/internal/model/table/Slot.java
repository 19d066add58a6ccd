package io.github.docrange.internal.model.table;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a cell that lies in one row: a {@code w:tc}, and any that a legacy {@code w:hMerge} joins to it. */
public final class Slot {
    public final GridRow row;
    public final List<Node> nodes = new ArrayList<>(1);
    public final int column;
    public int span;

    /** Whether it has a {@code w:vMerge}. */
    public boolean merges;

    /** Whether its {@code w:vMerge} asks to continue the cell above. */
    public boolean continues;

    @Nullable
    GridCell cell;

    Slot(GridRow row, Node node, int column, int span) {
        this.row = row;
        this.column = column;
        this.span = span;
        nodes.add(node);
    }

    public Node node() {
        return nodes.get(0);
    }

    public Node lastNode() {
        return nodes.get(nodes.size() - 1);
    }

    /** Gives the column after its last. */
    public int end() {
        return column + span;
    }
}
