package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.field.CrossReference;
import io.github.docrange.find.Query;
import io.github.docrange.list.ListKind;
import io.github.docrange.text.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Numbers the paragraphs that start with <code>{#VN}</code>, and links each mention of their titles to them. */
public final class Attachments {
    private Attachments() {}

    /** Gives the number of mentions. Each is followed by its attachment's number, as a field that stays right. */
    public static int run(Doc doc) {
        Matches entries = doc.body().findRegex("^\\{#VN}\\h*(\\S.*?)\\h*$");
        Map<String, Range> titles = new HashMap<>();
        entries.forEach(entry -> titles.put(entry.group(1).text(), entry.group(1)));
        if (titles.isEmpty()) {
            return 0;
        }
        doc.lists().applyAll(entries, ListKind.NUMBERS);
        Matches mentions = doc.find(Query.anyOf(titles.keySet()).wholeWord())
                .where(hit -> !hit.expand(Unit.PARAGRAPH).text().startsWith("{#VN}"))
                .where(hit -> doc.hyperlinks().in(hit).isEmpty());
        entries.map(entry -> entry.collapseToStart().between(entry.group(1))).delete();
        // In a transaction, all the new fields are numbered in one pass.
        doc.transaction(() -> {
            for (Match mention : mentions) {
                Range title = Objects.requireNonNull(titles.get(mention.term()));
                Range number = mention.collapseToEnd()
                        .insertAfter(" (attachment )")
                        .collapseToEnd()
                        .move(Unit.CHARACTER, -1);
                doc.fields().addCrossReference(number, title, CrossReference.FULL_NUMBER);
                doc.hyperlinks().add(mention, title);
            }
        });
        return mentions.count();
    }
}
