package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Node;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The elements that stand around content without being content: links, controls, tags, simple fields and directions. */
public final class Wrappers {
    private enum Trait {
        /** It may stand around paragraphs, tables, rows or cells as well as around runs. */
        AROUND_BLOCKS,
        /** It may hold a link or a tracked insertion. */
        HOLDS_WRAPPERS,
        /** A user knows it as one thing with an inside and an outside. */
        VISIBLE,
        /** A paragraph mark that is put into it leaves half of it in each paragraph. */
        SPLITS,
        /** It means nothing without content. A control does, since it can be filled again. */
        NEEDS_CONTENT
    }

    private static final Map<String, Set<Trait>> TRAITS = Map.of(
            "hyperlink", EnumSet.of(Trait.VISIBLE, Trait.SPLITS, Trait.NEEDS_CONTENT),
            "fldSimple", EnumSet.of(Trait.VISIBLE, Trait.NEEDS_CONTENT),
            "sdt", EnumSet.of(Trait.AROUND_BLOCKS, Trait.HOLDS_WRAPPERS, Trait.VISIBLE, Trait.SPLITS),
            "sdtContent", EnumSet.of(Trait.AROUND_BLOCKS, Trait.HOLDS_WRAPPERS),
            "customXml", EnumSet.of(Trait.AROUND_BLOCKS, Trait.HOLDS_WRAPPERS, Trait.SPLITS),
            "smartTag", EnumSet.of(Trait.HOLDS_WRAPPERS, Trait.SPLITS, Trait.NEEDS_CONTENT),
            "dir", EnumSet.of(Trait.HOLDS_WRAPPERS, Trait.SPLITS, Trait.NEEDS_CONTENT),
            "bdo", EnumSet.of(Trait.HOLDS_WRAPPERS, Trait.SPLITS, Trait.NEEDS_CONTENT),
            "mc:Choice", EnumSet.of(Trait.HOLDS_WRAPPERS));

    private Wrappers() {}

    /** Tells whether a node is a control or custom XML, which may stand around paragraphs, tables, rows or cells. */
    public static boolean mayWrapBlocks(Node node) {
        return has(node, Trait.AROUND_BLOCKS);
    }

    /** Tells whether a node is a paragraph, or a wrapper that may hold a link or a tracked insertion. */
    public static boolean mayHoldWrapper(Node node) {
        return node.is("p") || has(node, Trait.HOLDS_WRAPPERS);
    }

    /** Tells whether a node is a link, a simple field or a control: one that a user sees text as inside or outside of. */
    public static boolean isVisible(Node node) {
        return has(node, Trait.VISIBLE);
    }

    /** Tells whether a paragraph mark that is put into a node leaves half of it in each paragraph. */
    public static boolean splitsInHalves(Node node) {
        return has(node, Trait.SPLITS);
    }

    /** Tells whether a node is a wrapper or a revision that means nothing once it has no content. */
    public static boolean needsContent(Node node) {
        return has(node, Trait.NEEDS_CONTENT) || RevisionMarkup.isContentRevision(node);
    }

    private static boolean has(Node node, Trait trait) {
        return TRAITS.getOrDefault(node.name(), Set.of()).contains(trait);
    }
}
