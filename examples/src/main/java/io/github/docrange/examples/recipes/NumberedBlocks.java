package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.ListItem;
import io.github.docrange.Match;
import io.github.docrange.Range;
import io.github.docrange.find.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits a text at its numbered paragraphs, whether Word numbers them or someone typed "1." or "1)". */
public final class NumberedBlocks {
    private static final Query TYPED = Query.regex("^(\\d+[.)])\\h+");

    private NumberedBlocks() {}

    /** Gives a header row and a row for each block: its number, its first paragraph and the rest. */
    public static List<List<String>> run(Doc doc) {
        List<List<String>> rows = new ArrayList<>();
        for (Range paragraph : doc.body().paragraphs()) {
            Optional<ListItem> item = doc.lists().at(paragraph).filter(it -> it.level() == 1 && !it.isBullet());
            Optional<Match> typed = paragraph.find(TYPED).first();
            String text = paragraph.trim().plainText();
            if (item.isPresent()) {
                rows.add(new ArrayList<>(List.of(item.get().label(), text)));
            } else if (typed.isPresent()) {
                String rest =
                        typed.get().between(paragraph.collapseToEnd()).trim().plainText();
                rows.add(new ArrayList<>(List.of(typed.get().group(1).text(), rest)));
            } else if (!rows.isEmpty() && !text.isEmpty()) {
                rows.get(rows.size() - 1).add(text);
            }
        }
        rows.replaceAll(row -> List.of(row.get(0), row.get(1), String.join("\n", row.subList(2, row.size()))));
        rows.add(0, List.of("Number", "First paragraph", "Rest"));
        return rows;
    }
}
