package io.github.docrange.internal.edit;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Marks new text in Thai, the Indic scripts and their relatives with {@code w:cs}. Word gives a run the font, size and
 * language of complex scripts only if it has that mark or is right-to-left.
 */
final class ComplexScripts {
    private ComplexScripts() {}

    /** Tells whether a text has a character of a complex script that is written from left to right. */
    static boolean occurIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isComplex(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Cuts left-to-right text where it changes between a complex script and any other. Spaces, digits and punctuation go
     * with the letter before them, or at the start with the first letter. Text with no letter stays as its place is.
     */
    static List<Content.Text> pieces(Content.Text text, boolean placeIsComplex) {
        String chars = text.text();
        if (!placeIsComplex && !occurIn(chars)) {
            return List.of(text);
        }
        List<Content.Text> pieces = new ArrayList<>();
        boolean complex = placeIsComplex;
        boolean sawLetter = false;
        int start = 0;
        for (int at = 0; at < chars.length(); at = chars.offsetByCodePoints(at, 1)) {
            int c = chars.codePointAt(at);
            if (isComplex(c) || Character.isLetter(c)) {
                if (sawLetter && isComplex(c) != complex) {
                    pieces.add(piece(text, start, at, complex, placeIsComplex));
                    start = at;
                }
                complex = isComplex(c);
                sawLetter = true;
            }
        }
        pieces.add(piece(text, start, chars.length(), complex, placeIsComplex));
        return pieces;
    }

    /** Copies bold, italic and size to the properties that Word reads for complex scripts, where those are not set. */
    static void copyFormatting(Node rPr) {
        for (String name : List.of("b", "i", "sz")) {
            Node plain = rPr.child(name);
            if (plain != null && rPr.child(name + "Cs") == null) {
                rPr.add(plain.copy().rename(name + "Cs"));
            }
        }
    }

    private static Content.Text piece(Content.Text text, int start, int end, boolean complex, boolean placeIsComplex) {
        Consumer<Node> mark = rPr -> {
            if (complex) {
                rPr.put(Node.of("cs"));
                copyFormatting(rPr);
            } else {
                rPr.drop("cs");
            }
        };
        Consumer<Node> own = text.formatter();
        return new Content.Text(
                text.text().substring(start, end),
                complex == placeIsComplex ? own : own == null ? mark : own.andThen(mark));
    }

    /**
     * Covers the blocks from Devanagari to Myanmar, which include Thai, Lao and Tibetan, and that of Khmer. Currency signs are
     * left out, because the one for the baht also stands in Latin text.
     */
    private static boolean isComplex(int c) {
        return c >= 0x0900
                && (c <= 0x109F || (c >= 0x1780 && c <= 0x17FF))
                && Character.getType(c) != Character.CURRENCY_SYMBOL;
    }
}
