package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Direction;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The formatting of a cell, of its first paragraph and of its first text, from which new cells are made. */
final class CellPattern {
    private static final List<String> NOT_PASSED_ON = List.of("cnfStyle", "hMerge", "vMerge", "headers");

    private final @Nullable Node cell;
    private final @Nullable Node paragraph;
    private final @Nullable Node run;

    /** Whether the model's text is marked as right-to-left or as a complex script, which new text may not be. */
    private final boolean marked;

    private CellPattern(@Nullable Node cell, @Nullable Node paragraph, @Nullable Node run) {
        this.cell = cell;
        this.paragraph = paragraph;
        this.run = run;
        Node shown = run == null ? null : run.view();
        marked = shown != null && (shown.isOn("rtl") || shown.isOn("cs"));
    }

    /** Gives the pattern of a cell without formatting. */
    static CellPattern plain() {
        return new CellPattern(null, null, null);
    }

    /** Takes the formatting of a cell, as changed by {@code adjust}, which is shown the {@code w:tcPr}. */
    static CellPattern of(Grid grid, Node model, Consumer<Node> adjust) {
        Node cell = PropertyCopies.of(model, "tcPr");
        NOT_PASSED_ON.forEach(cell::drop);
        adjust.accept(cell);
        Node first = Blocks.firstParagraph(model);
        Node shown = first == null ? Node.of("p") : first.view();
        Node paragraph = PropertyCopies.of(shown, "pPr").drop("cnfStyle");
        Node text = shown.children("r").stream()
                .filter(run -> run.child("t") != null)
                .findFirst()
                .orElse(null);
        Node run = PropertyCopies.of(text != null ? text : paragraph, "rPr");
        if (run.first() != null) {
            // Text typed into the empty cell later takes the formatting of its mark.
            paragraph.put(run.copy());
        }
        XmlTree tree = grid.story().part().tree();
        return new CellPattern(folded(tree, cell), folded(tree, paragraph), folded(tree, run));
    }

    /** Makes a {@code w:tc} with a user's text, in which line ends start paragraphs. */
    Node make(String text) {
        Node made = holding("tc", cell);
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\r';
            if (c == '\n' && i > 0 && text.charAt(i - 1) == '\r') {
                start++;
            } else if (c == '\r' || c == '\n') {
                made.append(paragraph(text.substring(start, i)));
                start = i + 1;
            }
        }
        return made;
    }

    /** Gives a copy of a holder's properties, or empty ones. */
    static Node copyOf(Node holder, String name) {
        Node properties = holder.child(name);
        return properties == null ? Node.of(name) : properties.copy();
    }

    private Node paragraph(String line) {
        Node made = holding("p", paragraph);
        if (!line.isEmpty() && (marked || Direction.needsMarking(line))) {
            Direction.runs(new Content.Text(line, null), run == null ? null : run.copy())
                    .forEach(made::append);
        } else if (!line.isEmpty()) {
            Node text = holding("r", run);
            Content.runChildren(line).forEach(text::append);
            made.append(text);
        }
        return made;
    }

    private static Node holding(String name, @Nullable Node properties) {
        Node node = Node.of(name);
        return properties == null ? node : node.append(properties.copy());
    }

    /** Folds properties, because a folded node is copied in constant time. Gives null for empty ones. */
    private static @Nullable Node folded(XmlTree tree, Node properties) {
        return properties.first() == null ? null : tree.fold(properties);
    }
}
