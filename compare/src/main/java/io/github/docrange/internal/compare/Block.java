package io.github.docrange.internal.compare;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/** A paragraph, table, row, cell or wrapper, with what is needed to find its counterpart. It keeps paragraphs folded. */
final class Block {
    /** The least share of their words that two paragraphs have in common if one is an edit of the other. */
    private static final double SIMILAR = 0.3;

    /** The same for a short text within a long one, as after a split. */
    private static final double CONTAINED = 0.7;

    /** What it is worth to keep the start or end of a long field, without which the whole field is replaced. */
    private static final double FIELD_EDGE = 1000;

    final Node node;

    /** Blocks can be paired only if they agree in this. */
    final String shape;

    final String text;

    /** Is equal for blocks with the same shape and text. It only guides the pairing: paired blocks are still compared. */
    final long key;

    /** Whether a field begins or ends in one of its paragraphs and not both. */
    final boolean cutsField;

    /** Whether the other version has this very text just as often, so that it is no edit of any other. */
    boolean hasTwin;

    private int @Nullable [] words;
    private int @Nullable [] features;

    Block(Node node, String shape, String text, int objects, boolean cutsField) {
        this.node = node;
        this.shape = shape;
        this.text = text;
        this.cutsField = cutsField;
        key = ((long) text.hashCode() << 32) + 31L * (31L * text.length() + shape.hashCode()) + objects;
    }

    private Block(Block block, String role) {
        node = block.node;
        shape = block.shape + role;
        text = block.text;
        cutsField = block.cutsField;
        key = block.key + role.hashCode();
    }

    /** Gives this block as one that can be paired only with blocks of the same role. */
    Block as(String role) {
        return new Block(this, role);
    }

    boolean isParagraph() {
        return node.is("p");
    }

    int[] words() {
        if (words == null) {
            words = Words.of(text);
        }
        return words;
    }

    int[] features() {
        if (features == null) {
            features = Words.features(words());
        }
        return features;
    }

    /** Tells how much is kept by pairing this block with another, or gives 0 if they should not be paired. */
    double worthWith(Block other) {
        if (cutsField && other.cutsField && isParagraph() && shape.equals(other.shape)) {
            return FIELD_EDGE + Words.common(features(), other.features());
        }
        if (key == other.key) {
            return text.isBlank() ? 0.4 : features().length + 1;
        }
        if (!shape.equals(other.shape) || ((hasTwin || other.hasTwin) && !node.is("tc"))) {
            return 0;
        }
        int common = Words.common(features(), other.features());
        int fewer = Math.min(features().length, other.features().length);
        double share = 2.0 * common / Math.max(1, features().length + other.features().length);
        if (share >= SIMILAR || (fewer >= 3 && common >= CONTAINED * fewer)) {
            return common + share / 2;
        }
        // Tables, rows and controls of the same build are paired for that alone, and then compared inside.
        return !isParagraph() && (node.is("tc") || 2 * common > fewer || width() == other.width())
                ? 0.1 + common / 2.0
                : 0;
    }

    private int width() {
        Node row = node.is("tbl") ? Blocks.firstPart(node, "tr") : node;
        return row != null && row.is("tr") ? Blocks.parts(row, "tc").size() : 0;
    }
}
