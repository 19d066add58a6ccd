package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.find.Query;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Border;
import io.github.docrange.format.Highlight;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes an exercise: each highlighted word becomes a numbered gap, and the words follow in alphabetical order. */
public final class GapFill {
    private GapFill() {}

    /** Gives the number of gaps. */
    public static int run(Doc doc) {
        Matches answers = doc.body().find(Query.highlighted()).map(Range::trim).where(hit -> !hit.isEmpty());
        List<String> words = answers.stream()
                .map(Range::plainText)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        if (!words.isEmpty()) {
            doc.body().find(Query.highlighted()).highlight(Highlight.NONE);
            AtomicInteger number = new AtomicInteger();
            answers.replaceWith(answer -> "(" + number.incrementAndGet() + ")\u00A0__________");
            doc.body()
                    .insertParagraphAfter(String.join("  ·  ", words))
                    .clearFormatting()
                    .format(ParagraphFormat.of()
                            .alignment(Alignment.CENTER)
                            .borders(Border.SINGLE.space(Length.points(4))));
        }
        return words.size();
    }
}
