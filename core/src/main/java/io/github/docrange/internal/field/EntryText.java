package io.github.docrange.internal.field;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the runs of a contents entry, which keep the italics, superscripts and subscripts of its heading. */
final class EntryText {
    private EntryText() {}

    /**
     * Makes the runs for an entry's text, which is the text of {@code source} without hidden text and control characters.
     */
    static List<Node> runs(String text, Span source, @Nullable Node rPr) {
        List<Node> runs = new ArrayList<>();
        List<Node> kept = List.of();
        int start = 0;
        int at = 0;
        for (Results.FormattedPiece piece : new Quotation(source.story())
                .addStored(source.start(), source.end())
                .pieces()) {
            Node own = piece.runProperties();
            if (own != null && own.isOn("vanish")) {
                continue;
            }
            List<Node> wanted = own == null
                    ? List.of()
                    : Stream.of("i", "iCs", "vertAlign")
                            .flatMap(name -> own.children(name).stream())
                            .toList();
            if (!wanted.toString().equals(kept.toString())) {
                add(runs, text.substring(start, at), rPr, kept);
                start = at;
                kept = wanted;
            }
            for (char c : piece.text().toCharArray()) {
                boolean same = at < text.length()
                        && (text.charAt(at) == c || (text.charAt(at) == ' ' && Character.isWhitespace(c)));
                at += same ? 1 : 0;
            }
        }
        add(runs, text.substring(start), rPr, kept);
        return runs;
    }

    private static void add(List<Node> runs, String text, @Nullable Node rPr, List<Node> kept) {
        if (!text.isEmpty()) {
            Node merged = rPr == null ? Node.of("rPr") : rPr.copy();
            kept.forEach(property -> merged.put(property.copy()));
            runs.add(FieldMarkup.run(merged, Content.runChildren(text)));
        }
    }
}
