package io.github.docrange.internal.compare;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.LoneParagraph;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;

/** One version of the story that is being compared. It reads the blocks and the tokens of that version. */
record StoryVersion(Comparison comparison, Version version, Part part) {
    List<Token> tokens(Node paragraph) {
        return ParagraphReader.read(comparison, version, part, paragraph);
    }

    /** Lists the blocks directly in a story, cell or wrapper. */
    List<Block> blocks(Node holder) {
        List<Block> blocks = new ArrayList<>();
        for (Node child = holder.first(); child != null; child = child.next()) {
            if (child.is("p") || child.is("tbl")) {
                blocks.add(block(child, child.name()));
            } else if (Wrappers.mayWrapBlocks(child)) {
                Block block = block(child, version.wrapper(child, part));
                // Compared inside, a field that ends in it would overlap one that ends after it.
                int open = block.cutsField ? openFields(child) : 0;
                blocks.add(open == 0 ? block : block.as(" with open fields: " + open));
            } else if (child.is("altChunk") || child.mayHold("p")) {
                blocks.add(block(child, version.describe(child, part)));
            }
        }
        return blocks;
    }

    private static int openFields(Node wrapper) {
        return wrapper.peek("fldChar").stream()
                .map(Inline::fieldKind)
                .mapToInt(kind -> kind == Inline.Kind.FIELD_BEGIN ? 1 : kind == Inline.Kind.FIELD_END ? -1 : 0)
                .sum();
    }

    /** Lists the rows of a table or the cells of a row. Each has the shape of the controls that stand around it. */
    List<Block> parts(Node holder, String name) {
        List<Block> parts = new ArrayList<>();
        for (Node node : Blocks.parts(holder, name)) {
            StringBuilder shape = new StringBuilder(name);
            for (Node above = node.up(); above != holder; above = above.up()) {
                shape.append(version.wrapper(above, part));
            }
            parts.add(block(node, shape.toString()));
        }
        return parts;
    }

    private Block block(Node node, String shape) {
        if (node.is("p")) {
            LoneParagraph paragraph = LoneParagraph.of(node);
            return new Block(node, shape, compared(paragraph.text()), objects(node, paragraph), paragraph.cutsField());
        }
        List<LoneParagraph> paragraphs = new ArrayList<>();
        Blocks.eachParagraph(node, paragraph -> paragraphs.add(LoneParagraph.of(paragraph)));
        StringBuilder text = new StringBuilder();
        boolean cutsField = false;
        for (LoneParagraph paragraph : paragraphs) {
            text.append(paragraph.text()).append('\r');
            cutsField |= paragraph.cutsField();
        }
        return new Block(node, shape, compared(text.toString()), 0, cutsField);
    }

    /** The text shows all pictures alike, and no section break, so these are told apart by their tokens. */
    private int objects(Node node, LoneParagraph paragraph) {
        int hash = 0;
        if (paragraph.text().indexOf(Marks.OBJECT) >= 0 || node.mayHold("sectPr")) {
            for (Token token : tokens(node)) {
                hash = token.type == Token.Type.OBJECT || token.endsSection() ? 31 * hash + token.key : hash;
            }
        }
        return hash;
    }

    private String compared(String text) {
        return comparison.options.ignoresCase() ? Words.withoutCase(text) : text;
    }
}
