package io.github.docrange.internal.insert;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.WordLimits;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.Symbol;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes and reads {@code w:sym}. */
public final class Symbols {
    private Symbols() {}

    public static Content content(Symbol symbol) {
        if (symbol.font().isBlank()) {
            throw new DocException("Cannot insert the symbol " + symbol.code() + ": it needs the name of a font.");
        }
        String code = HexFormat.of().withUpperCase().toHexDigits(symbol.character());
        return new Content()
                .leaf(
                        Node.of("sym")
                                .set("font", WordLimits.Text.FONT_NAME.check(symbol.font()))
                                .set("char", code),
                        null);
    }

    public static List<Symbol> in(Span span) {
        TextStory story = span.story();
        int from = span.start();
        int to = span.end();
        List<Symbol> symbols = new ArrayList<>();
        for (Para para = from < to ? story.paraAt(from) : null; para != null && para.start() < to; para = para.next()) {
            for (Atom atom : para.node().mayHold("sym") ? Atoms.read(para, para).all() : List.<Atom>of()) {
                char shown = atom.node.is("sym") && atom.isVisible() ? atom.text.charAt(0) : Marks.OBJECT;
                if (shown != Marks.OBJECT && shown < 0xFFFE && from <= atom.start && atom.start < to) {
                    symbols.add(new Symbol(atom.node.attr("font", ""), shown));
                }
            }
        }
        return List.copyOf(symbols);
    }
}
