package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * Walks over the leaves of a paragraph, through runs, wrappers and revisions, and says what each adds to the story's text.
 * Reading a file and editing it both use this walk, so they cannot disagree about a position.
 */
public final class Inline {
    /** What a leaf of a paragraph is. */
    public enum Kind {
        /** A {@code w:t}, which can be cut. */
        TEXT,
        /** A tab, break, symbol, picture, equation or note mark. */
        OBJECT,
        FIELD_BEGIN,
        FIELD_SEPARATE,
        FIELD_END,
        /** A piece of a field's code. */
        CODE,
        /** A bookmark, comment anchor, proofing mark or other thing without width. */
        ANCHOR,
        /** Anything in a tracked deletion or the source of a move. */
        DELETED,
        /** The paragraph mark; its node is the paragraph. */
        MARK;

        /** Tells whether this is one of the three marks of a complex field. */
        public boolean isFieldMark() {
            return this == FIELD_BEGIN || this == FIELD_SEPARATE || this == FIELD_END;
        }

        /** Tells whether this is a mark of a complex field, or a piece of its code. */
        public boolean isFieldMarkup() {
            return isFieldMark() || this == CODE;
        }
    }

    /** Is shown each leaf, with its text as it would be outside any field code. */
    @FunctionalInterface
    public interface Visitor {
        void leaf(Node node, Kind kind, String text);
    }

    private static final String OBJECT = String.valueOf(Marks.OBJECT);

    private Inline() {}

    /** Shows the leaves in a paragraph, or in any element inside one. */
    public static void walk(Node parent, Visitor visitor) {
        walk(parent, false, visitor);
    }

    /**
     * Shows a paragraph's leaves from one up to another, where null stands for the paragraph's start or end. Neither leaf may lie
     * in an {@code mc:AlternateContent}.
     */
    public static void walk(Node paragraph, @Nullable Node first, @Nullable Node until, Visitor visitor) {
        Node at = first != null ? first : paragraph.first();
        while (at != null && at != until) {
            if (until != null && until.isIn(at)) {
                at = at.first();
                continue;
            }
            boolean deleted = false;
            for (Node above = at.up(); above != paragraph; above = above.up()) {
                deleted |= RevisionMarkup.isDeletion(above);
            }
            visit(at, deleted, visitor);
            while (at.next() == null && at.up() != paragraph) {
                at = at.up();
            }
            at = at.next();
        }
    }

    /** Shows a node's leaves, or the node itself if it is one. */
    public static void visit(Node node, Visitor visitor) {
        visit(node, false, visitor);
    }

    /** Tells whether a node is a picture, shape, equation or other thing that the text shows as U+0001. */
    public static boolean isObject(Node node) {
        return objectText(node).equals(OBJECT);
    }

    /** Tells whether a child describes its parent, and is not content. */
    public static boolean isProperty(Node node) {
        String name = node.name();
        return name.endsWith("Pr") || name.equals("rt") || name.equals("fldData");
    }

    private static void walk(Node parent, boolean deleted, Visitor visitor) {
        for (Node child = parent.first(); child != null; child = child.next()) {
            visit(child, deleted, visitor);
        }
    }

    private static void visit(Node node, boolean deleted, Visitor visitor) {
        switch (node.name()) {
            case "r" -> walk(node, deleted, visitor);
            case "rPr", "pPr" -> {}
            case "t" -> leaf(node, Kind.TEXT, onOneLine(node.text()), deleted, visitor);

            case "delText", "delInstrText" -> visitor.leaf(node, Kind.DELETED, "");
            case "instrText" -> leaf(node, Kind.CODE, "", deleted, visitor);
            case "fldChar" -> leaf(node, fieldKind(node), "", deleted, visitor);
            case "txbxContent" -> leaf(node, Kind.ANCHOR, "", deleted, visitor);
            case "mc:AlternateContent" -> alternate(node, deleted, visitor);
            default -> {
                String text = objectText(node);
                if (!text.isEmpty()) {
                    leaf(node, Kind.OBJECT, text, deleted, visitor);
                } else if (RevisionMarkup.isDeletion(node)) {
                    walk(node, true, visitor);
                } else if (!isProperty(node)) {
                    other(node, deleted, visitor);
                }
            }
        }
    }

    /** Word shows a line end inside a {@code w:t} as a space. The test comes first because it is much faster than replacing. */
    private static String onOneLine(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? text
                : text.replace('\n', ' ').replace('\r', ' ');
    }

    private static void other(Node node, boolean deleted, Visitor visitor) {
        if (hasNoContent(node)
                || (node.is("fldSimple")
                        && node.children().stream().allMatch(run -> run.is("r") && hasNoContent(run)))) {
            leaf(node, Kind.ANCHOR, "", deleted && !Anchors.isStart(node) && !Anchors.isEnd(node), visitor);
        } else {
            walk(node, deleted, visitor);
        }
    }

    private static boolean hasNoContent(Node node) {
        Node last = node.last();
        return last == null || (isProperty(last) && last.previous() == null);
    }

    private static void leaf(Node node, Kind kind, String text, boolean deleted, Visitor visitor) {
        visitor.leaf(node, deleted ? Kind.DELETED : kind, deleted ? "" : text);
    }

    /**
     * Inside a run, an {@code mc:AlternateContent} is one leaf: a shape, or an emoji whose text is in its fallback. Anywhere
     * else it is a wrapper, and its chosen branch is walked.
     */
    private static void alternate(Node node, boolean deleted, Visitor visitor) {
        Node chosen = Alternates.chosen(node);
        Node parent = node.parent();
        if (chosen != null && parent != null && !parent.is("r")) {
            walk(chosen, deleted, visitor);
            return;
        }
        StringBuilder text = new StringBuilder();
        for (Node branch = chosen; branch != null && text.isEmpty(); branch = branch.next()) {
            walk(branch, false, (leaf, kind, piece) -> text.append(piece));
        }
        leaf(node, text.isEmpty() ? Kind.ANCHOR : Kind.OBJECT, text.toString(), deleted, visitor);
    }

    /** Gives the kind of a {@code w:fldChar} or of a piece of field code, whether or not it is deleted. */
    public static Kind fieldKind(Node node) {
        if (!node.is("fldChar")) {
            return Kind.CODE;
        }
        return switch (node.attr("fldCharType", "")) {
            case "begin" -> Kind.FIELD_BEGIN;
            case "separate" -> Kind.FIELD_SEPARATE;
            case "end" -> Kind.FIELD_END;
            default -> Kind.ANCHOR;
        };
    }

    private static String objectText(Node node) {
        return switch (node.name()) {
            case "tab", "ptab" -> "\t";
            case "cr" -> "\u000B";
            case "br" ->
                switch (node.attr("type", "")) {
                    case "page" -> "\f";
                    case "column" -> "\u000E";
                    default -> "\u000B";
                };
            case "noBreakHyphen" -> "\u001E";
            case "softHyphen" -> "\u001F";
            case "footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef" -> "\u0002";
            case "drawing", "pict", "object", "contentPart", "w14:contentPart", "m:oMath", "m:oMathPara" -> OBJECT;
            case "sym" -> symbol(node.attr("char", ""));
            default -> "";
        };
    }

    private static String symbol(String hex) {
        try {
            int code = Integer.parseInt(hex.strip(), 16) & 0xFFFF;
            return Character.isSurrogate((char) code)
                    ? OBJECT
                    : String.valueOf((char) (code < 0x100 ? 0xF000 + code : code));
        } catch (NumberFormatException e) {
            return OBJECT;
        }
    }
}
