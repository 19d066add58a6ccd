package io.github.docrange.internal.compare;

import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Inline;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells the codes of fields and the targets of links without what Word rewrites when it updates or saves them. */
final class FieldCodes {
    private static final Pattern TOC_BOOKMARK = Pattern.compile("\\b_Toc\\d+");

    private FieldCodes() {}

    /** Gives the code in the pieces of a field's start, or "" if it holds anything but code, such as another field. */
    static String plain(List<Token.Piece> pieces) {
        StringBuilder code = new StringBuilder();
        int begun = 0;
        for (Token.Piece piece : pieces) {
            if (piece.leaf().is("instrText")) {
                code.append(piece.leaf().text());
            } else if (piece.leaf().is("fldChar")) {
                begun += Inline.fieldKind(piece.leaf()) == Inline.Kind.FIELD_BEGIN ? 1 : 0;
            } else if (!piece.isAnchor()) {
                return "";
            }
        }
        return begun == 1 ? withSingleSpaces(code).strip() : "";
    }

    /** Spaces in a field's code mean something only between quotation marks. */
    static String withSingleSpaces(CharSequence code) {
        StringBuilder single = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < code.length(); i++) {
            char next = code.charAt(i);
            quoted ^= next == '"';
            if (quoted || next != ' ' || i == 0 || code.charAt(i - 1) != ' ') {
                single.append(next);
            }
        }
        return single.toString();
    }

    /** Word renames the bookmarks of a table of contents whenever it updates the table. */
    static String withoutTocNumbers(String code) {
        return TOC_BOOKMARK.matcher(code).replaceAll("_Toc");
    }

    /** Describes a HYPERLINK field as the {@code w:hyperlink} that Word may save it as, and gives null for any other code. */
    static @Nullable String link(String code) {
        CodeSyntax.Parsed parsed = CodeSyntax.parse(code);
        return parsed.type().equalsIgnoreCase("HYPERLINK")
                        && parsed.arguments().size() <= 1
                        && !parsed.has("m")
                        && !parsed.has("n")
                ? link(parsed.argument(0), parsed.value("l"), parsed.value("o"), parsed.value("t"))
                : null;
    }

    static String link(String address, String anchor, String tip, String frame) {
        return String.join(
                "\0", "link", address + (anchor.isEmpty() ? "" : "#" + withoutTocNumbers(anchor)), tip, frame);
    }
}
