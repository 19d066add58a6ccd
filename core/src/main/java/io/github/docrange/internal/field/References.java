package io.github.docrange.internal.field;

import io.github.docrange.field.KeptReason;
import io.github.docrange.internal.bookmark.BookmarkNames;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.list.Label;
import io.github.docrange.internal.model.list.Labels;
import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes the fields that show something from elsewhere in the text: REF, NOTEREF, STYLEREF and SEQ. */
final class References {
    private final Document document;
    private final Evaluator evaluator;
    private final BodyOutline outline;
    private final Map<Node, Quotation> quotations = new HashMap<>();
    private @Nullable Sequences sequences;
    private boolean counting;

    References(Document document, Evaluator evaluator) {
        this.document = document;
        this.evaluator = evaluator;
        outline = new BodyOutline(document);
    }

    String ref(FieldSite site, String name) {
        BookmarkPair pair = bookmark(name);
        Span span = pair.span();
        CodeSyntax.Parsed words = site.words();
        if (words.has("f") || words.has("d")) {
            throw Uncomputable.because("the switches \\f and \\d of REF are not computed");
        }
        String position = words.has("p") ? position(site, span.story(), span.start()) : "";
        if (words.has("r") || words.has("n") || words.has("w")) {
            return (number(site, span.story(), span.story().paraAt(span.start())) + " " + position).strip();
        }
        if (words.has("p")) {
            return position;
        }
        Quotation quotation = quote(span.story(), span.start(), span.end(), pair);
        quotations.put(site.head, quotation);
        String text = quotation.text().replace(String.valueOf(Marks.NOTE), "");
        if (text.equals(site.result())) {
            return text;
        }
        // A user's own bookmark may be emptied on purpose, but that of a cross-reference is empty only after a
        // deletion.
        if (BookmarkNames.isOfCrossReference(pair.name()) && pair.textStart() == span.end() && text.isBlank()) {
            throw Uncomputable.missing("text left in the bookmark", name);
        }
        text = !text.isEmpty() && Marks.endsParagraph(text.charAt(text.length() - 1))
                ? text.substring(0, text.length() - 1)
                : text;
        if (text.chars().anyMatch(c -> c == Marks.OBJECT || c == Marks.CELL || c >> 8 == 0xF0)) {
            throw Uncomputable.because("the bookmark \"" + name + "\" holds a picture, a symbol or a table");
        }
        return text;
    }

    /** Cuts the result of a reference to a bookmark's text as that is formatted. Any other result has no pieces. */
    List<Results.Piece> pieces(FieldSite site, String result) {
        Quotation quotation = quotations.get(site.head);
        boolean keepsOwnFormat =
                site.words().values("*").stream().anyMatch(format -> format.matches("(?i)(MERGE|CHAR)FORMAT"));
        return quotation == null || keepsOwnFormat || site.hidden ? List.of() : quotation.pieces(result);
    }

    String noteRef(FieldSite site, String name) {
        Span span = bookmark(name).span();
        evaluator.needWholeDocument();
        NoteIndex notes = NoteIndex.of(document);
        List<NoteMark> marks = span.story() == document.body() ? notes.within(span.start(), span.end()) : List.of();
        String number = notes.numberOf(
                marks.isEmpty() ? span.story().root() : marks.get(0).note());
        if (number == null) {
            throw Uncomputable.missing("note mark in the bookmark", name);
        }
        return site.words().has("p") ? number + " " + position(site, span.story(), span.start()) : number;
    }

    /** Looks back from the field, and then ahead. In a header, only a style that is used once gives the same on all pages. */
    String styleRef(FieldSite site, String name) {
        evaluator.needWholeDocument();
        NavigableMap<Integer, BodyOutline.StyledText> all = outline.inStyle(outline.style(name));
        if (all.isEmpty()) {
            throw Uncomputable.missing("text in the style", name.matches("[1-9]") ? "Heading " + name : name);
        }
        int at = outline.inBody(site.story, site.start());
        if (at < 0 && all.size() > 1) {
            throw new Uncomputable(KeptReason.NEEDS_LAYOUT, "it differs from page to page");
        }
        BodyOutline.StyledText found =
                Objects.requireNonNullElse(all.floorEntry(at), all.firstEntry()).getValue();
        CodeSyntax.Parsed words = site.words();
        String position = words.has("p") ? position(site, document.body(), found.start()) : "";
        if (words.has("r") || words.has("n") || words.has("w") || words.has("s")) {
            return (number(site, document.body(), found.para()) + " " + position).strip();
        }
        return words.has("p")
                ? position
                : quote(document.body(), found.start(), found.end(), null)
                        .text()
                        .replaceAll("[\\x01\\x02\\x0C\\x0E]", "");
    }

    String sequence(FieldSite site, String name) {
        evaluator.needWholeDocument();
        if (counting) {
            throw Uncomputable.because("it restarts a sequence from a sequence");
        }
        if (sequences == null) {
            counting = true;
            sequences = new Sequences(document, outline, (field, word) -> field.resolve(word, evaluator::shown));
            counting = false;
        }
        CodeSyntax.Parsed words = site.words();
        Integer value = sequences.valueOf(site);
        if (words.arguments().size() > 1) {
            Span span = bookmark(words.argument(1)).span();
            value = sequences.valueAt(name, outline.inBody(span.story(), span.end()));
        } else if (value == null) {
            int at = outline.inBody(site.story, site.start());
            if (at < 0 || !words.has("c")) {
                throw words.has("c")
                        ? new Uncomputable(KeptReason.NEEDS_LAYOUT, "it differs from page to page")
                        : Uncomputable.because("Word counts only in the body and its text boxes");
            }
            value = sequences.valueAt(name, at);
        }
        return words.has("h") && !words.has("*") ? "" : value.toString();
    }

    private BookmarkPair bookmark(String name) {
        return ReferenceTargets.require(document, name);
    }

    private String position(FieldSite site, TextStory story, int start) {
        if (story == site.story) {
            return start <= site.start() ? "above" : "below";
        }
        evaluator.needWholeDocument();
        return outline.inBody(story, start) <= outline.inBody(site.story, site.start()) ? "above" : "below";
    }

    /** As in Word, a paragraph without a number has the number 0. */
    private String number(FieldSite site, TextStory story, Para para) {
        evaluator.needWholeDocument();
        CodeSyntax.Parsed words = site.words();
        Label label = label(story, para);
        if (label == null) {
            return "0";
        }
        label = words.has("t") || words.has("s") ? label.withoutWords() : label;
        return words.has("w")
                ? label.fullNumber()
                : words.has("r") ? label.relativeTo(label(site.story, site.para())) : label.number();
    }

    private static @Nullable Label label(TextStory story, Para para) {
        return Labels.of(story).get(ShownParagraphs.holderOfMark(para));
    }

    /** Gives text as it will be once the fields in it have their new results. */
    private Quotation quote(TextStory story, int from, int to, @Nullable BookmarkPair pair) {
        Quotation quotation = new Quotation(story);
        int at = from;
        for (FieldSite site : FieldScan.in(story, from, to)) {
            if (!site.hidden && at <= site.start() && site.end() <= to && (pair == null || !liesOutside(site, pair))) {
                String fresh = evaluator.freshValue(site);
                if (fresh != null) {
                    quotation.addStored(at, site.start()).addResult(site, fresh);
                    at = site.end();
                }
            }
        }
        return quotation.addStored(at, to);
    }

    /** A field without a result may have the position of a bookmark's edge, and be on either side of it. */
    private static boolean liesOutside(FieldSite site, BookmarkPair pair) {
        for (int i = site.last; i < site.atoms.size() && site.atoms.get(i).start == site.start(); i++) {
            if (site.atoms.get(i).node == pair.open()) {
                return true;
            }
        }
        for (int i = site.first; i >= 0 && site.atoms.get(i).start == site.end(); i--) {
            if (site.atoms.get(i).node == pair.close()) {
                return true;
            }
        }
        return false;
    }
}
