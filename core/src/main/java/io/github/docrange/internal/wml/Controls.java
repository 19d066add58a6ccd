package io.github.docrange.internal.wml;

import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what kind of content control a {@code w:sdt} is, and so what Word lets it hold. */
public final class Controls {
    private Controls() {}

    public static ControlKind kindOf(Node control) {
        Node properties = control.child("sdtPr");
        for (Node child = properties == null ? null : properties.first(); child != null; child = child.next()) {
            ControlKind kind = switch (child.name()) {
                case "text" -> ControlKind.TEXT;
                case "w14:checkbox" -> ControlKind.CHECK_BOX;
                case "dropDownList" -> ControlKind.DROP_DOWN;
                case "comboBox" -> ControlKind.COMBO_BOX;
                case "date" -> ControlKind.DATE;
                case "picture" -> ControlKind.PICTURE;
                case "group",
                        "docPartObj",
                        "docPartList",
                        "citation",
                        "bibliography",
                        "equation",
                        "w15:repeatingSection",
                        "w15:repeatingSectionItem" -> ControlKind.OTHER;
                default -> null;
            };
            if (kind != null) {
                return kind;
            }
        }
        return ControlKind.RICH_TEXT;
    }

    /** Names a control for a message, by its kind and its tag or title. */
    public static String nameOf(Node control) {
        String tag = Objects.requireNonNullElse(control.val("sdtPr", "tag"), "");
        String name = tag.isEmpty() ? Objects.requireNonNullElse(control.val("sdtPr", "alias"), "") : tag;
        return "the " + kindOf(control) + " control" + (name.isEmpty() ? "" : " \"" + name + "\"");
    }

    /** Tells whether a node is a control for plain text, a list, a date or a check box, which holds text and nothing else. */
    public static boolean isPlain(Node node) {
        return holdsOneValue(node) && kindOf(node) != ControlKind.PICTURE;
    }

    /** Tells whether a node is a {@linkplain #isPlain plain} control or a picture control. Neither may hold a note or a control. */
    public static boolean holdsOneValue(Node node) {
        ControlKind kind = node.is("sdt") ? kindOf(node) : ControlKind.OTHER;
        return kind != ControlKind.RICH_TEXT && kind != ControlKind.OTHER;
    }

    /**
     * Gives the outermost {@linkplain #isPlain plain} control around a node, or null. One that another program has put
     * around several paragraphs or around rows is passed over, since it is no plain text whatever it claims.
     */
    public static @Nullable Node plainAround(Node node) {
        Node found = null;
        for (Node control = Blocks.enclosing(node, "sdt");
                control != null;
                control = Blocks.enclosing(control, "sdt")) {
            if (isPlain(control) && (isInline(control) || holdsOneParagraph(control))) {
                found = control;
            }
        }
        return found;
    }

    /** Tells whether the nearest control around a node shows its placeholder. */
    public static boolean liesInPlaceholder(Node node) {
        Node control = Blocks.enclosing(node, "sdt");
        return control != null && control.isOn("sdtPr", "showingPlcHdr");
    }

    /** Tells whether a control stands inside a paragraph, and not around paragraphs, cells or rows. */
    public static boolean isInline(Node control) {
        return Blocks.enclosing(control, "p") != null;
    }

    /**
     * Names the first thing that a node is or holds and that a plain control may not hold, or gives null if there is none.
     * Anchors do not count, since they can stand outside the control and still mark its text.
     */
    public static @Nullable String notPlainText(Node node) {
        String name = switch (node.name()) {
            case "tbl" -> "a table";
            case "p" -> "a paragraph";
            case "sectPr" -> "a section break";
            case "sdt" -> "another control";
            case "hyperlink" -> "a link";
            case "fldChar", "fldSimple", "instrText" -> "a field";
            case "footnoteReference", "endnoteReference" -> "a note";
            default -> Inline.isObject(node) ? "a picture or other object" : null;
        };
        for (Node child = node.first(); name == null && child != null; child = child.next()) {
            name = notPlainText(child);
        }
        return name;
    }

    private static boolean holdsOneParagraph(Node control) {
        Node paragraph = Blocks.firstParagraph(control);
        Node row = paragraph == null ? null : Blocks.enclosing(paragraph, "tr");
        return paragraph != null && paragraph == Blocks.lastParagraph(control) && (row == null || !row.isIn(control));
    }
}
