package io.github.docrange.internal.format;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.format.Font;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Runs;
import io.github.docrange.internal.edit.format.FormatWriter;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.format.FormatReading;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Formats spans, of any stories, as one change that is tracked while edits are. */
public final class Formatting {
    /** What clearing keeps of run properties: the style, and what tells the language of the text. */
    static final Set<String> NOT_FONT = Set.of("rStyle", "rtl", "cs", "lang", "noProof", "oMath", "specVanish");

    /** What clearing always keeps of paragraph properties. */
    private static final Set<String> NOT_FORMAT = Set.of("cnfStyle", "divId", "bidi");

    /** What only the clearing of all formatting removes. */
    private static final Set<String> ROLE = Set.of("pStyle", "numPr", "framePr");

    /** Typefaces in which the same characters mean something else. */
    private static final Pattern SYMBOLS = Pattern.compile("(?i)symbol|wingdings( [23])?|webdings|zapf ?dingbats");

    private static final List<String> NOTE_MARKS =
            List.of("footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef");

    /** Changes the properties of a run or mark, given as its {@code w:r} or {@code w:p}, or those of a paragraph. */
    private interface PropertyEdit {
        void apply(Node holder, Node properties);
    }

    private final Document document;
    private final List<Span> spans;

    public Formatting(Document document, List<Span> spans) {
        this.document = document;
        this.spans = spans;
    }

    public void font(Font font) {
        if (font.isEmpty()) {
            return;
        }
        Font forSymbols = SYMBOLS.matcher(font.name().orElse("")).matches() ? font : font.without(Font.Property.NAME);
        Map<String, String> turnedOff = Overrides.turnedOff(font);
        characters((holder, rPr) -> {
            FormatWriter.font(rPr, symbolFonts(rPr) == null ? font : forSymbols);
            Node paragraph = turnedOff.isEmpty() || holder.is("p") ? holder : holder.ancestor("p");
            if (!turnedOff.isEmpty() && paragraph != null) {
                Overrides.dropNeedless(rPr, turnedOff, Effective.of(document).inheritedBy(paragraph, rPr));
            }
        });
    }

    public void paragraph(ParagraphFormat format) {
        if (!format.isEmpty()) {
            paragraphs(false, (paragraph, pPr) -> {
                FormatWriter.paragraph(pPr, format, document.parts().isStrict());
                Overrides.cancelInherited(pPr, format, Effective.of(document).layersUnder(paragraph, pPr));
            });
        }
    }

    /** Applies a paragraph or character style. With nothing to apply it to, the name is only checked. */
    public void style(String name) {
        StyleSheet sheet = StyleSheet.of(document);
        if (spans.isEmpty() && StyleDefinitions.isMadeOnUse(name)) {
            return;
        }
        document.atomically(() -> {
            Node style = StyleDefinitions.of(document).require(name);
            String type = StyleSheet.type(style);
            String id = style == sheet.defaultOf(type) ? null : style.attr("styleId", "");
            switch (type) {
                case "paragraph" -> paragraphs(false, (paragraph, pPr) -> refer(pPr, "pStyle", id));
                case "character" -> characters((holder, rPr) -> refer(rPr, "rStyle", id));
                default ->
                    throw new DocException("Cannot apply \"" + StyleSheet.name(style) + "\" to text: it is a "
                            + (type.equals("table") ? "table" : "list")
                            + " style. Name a paragraph or character style.");
            }
        });
    }

    public void clearFont() {
        characters(Formatting::clearFont);
    }

    public void clearCharacterStyle() {
        characters(Formatting::clearCharacterStyle);
    }

    public void clearParagraphFormat() {
        paragraphs(
                false,
                (paragraph, pPr) ->
                        keepOnly(pPr, child -> NOT_FORMAT.contains(child.name()) || ROLE.contains(child.name())));
    }

    /** Clears all character formatting, and all formatting of the paragraphs whose whole text is covered. */
    public void clearAll() {
        document.atomically(() -> {
            characters((holder, rPr) -> {
                clearFont(holder, rPr);
                clearCharacterStyle(holder, rPr);
            });
            paragraphs(true, (paragraph, pPr) -> keepOnly(pPr, child -> NOT_FORMAT.contains(child.name())));
        });
    }

    private static void clearFont(Node holder, Node rPr) {
        Node symbols = symbolFonts(rPr);
        keepOnly(
                rPr,
                child -> NOT_FONT.contains(child.name())
                        || child == symbols
                        || (child.is("vertAlign") && isNoteMark(holder)));
    }

    private static void clearCharacterStyle(Node holder, Node rPr) {
        if (!isNoteMark(holder)) {
            rPr.drop("rStyle");
        }
    }

    private static boolean isNoteMark(Node holder) {
        return holder.is("r") && NOTE_MARKS.stream().anyMatch(name -> holder.child(name) != null);
    }

    private static @Nullable Node symbolFonts(Node rPr) {
        Node fonts = rPr.child("rFonts");
        return fonts != null && SYMBOLS.matcher(fonts.attr("ascii", "")).matches() ? fonts : null;
    }

    /** Removes the formatting that fails a test. */
    static void keepOnly(Node properties, Predicate<Node> kept) {
        properties.children().stream()
                .filter(child -> PropertyEdits.isFormat(properties, child) && !kept.test(child))
                .forEach(Node::remove);
    }

    private static void refer(Node properties, String name, @Nullable String id) {
        if (id == null) {
            properties.drop(name);
        } else {
            properties.ensure(name).set("val", id);
        }
    }

    private void characters(PropertyEdit change) {
        eachStory((story, own) -> {
            Editor.requireAlive(story);
            List<Span> widened = new ArrayList<>(own.size());
            for (Span span : own) {
                widened.add(withEmptyParagraph(span));
                warnOfEquations(span);
            }
            Runs.each(
                    story,
                    widened,
                    run -> PropertyEdits.change(document, run, "rPr", rPr -> change.apply(run, rPr)),
                    paragraph -> PropertyEdits.changeMark(document, paragraph, rPr -> change.apply(paragraph, rPr)));
        });
    }

    /** Gives for an empty span in an empty paragraph that paragraph's mark, which is all there is to format. */
    private static Span withEmptyParagraph(Span span) {
        TextStory story = span.story();
        if (span.start() < span.end() || story.first() == null) {
            return span;
        }
        Para para = story.paraAt(span.start());
        return para.content().isEmpty() && ShownParagraphs.start(para) == span.start()
                ? story.span(para.start(), para.end())
                : span;
    }

    private void warnOfEquations(Span span) {
        if (span.text().indexOf(Marks.OBJECT) < 0) {
            return;
        }
        for (Para para : FormatReading.paragraphs(span)) {
            if (para.content().indexOf(Marks.OBJECT) >= 0) {
                for (Atom atom : FormatReading.atoms(span, para)) {
                    if (atom.node.name().startsWith("m:oMath")) {
                        span.story()
                                .span(atom.start, atom.end())
                                .report(
                                        DiagnosticKind.SKIPPED,
                                        "The equation at " + span.story().place(atom.start, atom.end())
                                                + " keeps its own character formatting.");
                    }
                }
            }
        }
    }

    private void paragraphs(boolean wholeOnly, PropertyEdit change) {
        eachStory((story, own) -> {
            Editor.requireAlive(story);
            Set<Para> chosen = new LinkedHashSet<>();
            for (Span span : own) {
                for (Para para : FormatReading.paragraphs(span)) {
                    if (!wholeOnly
                            || (span.start() <= para.start()
                                    && span.end()
                                            >= para.start() + para.content().length())) {
                        // Text before a deleted mark will take the properties of the next mark that remains.
                        Para joined = para;
                        while (joined != null && chosen.add(joined) && joined.mark() == 0) {
                            joined = joined.next();
                        }
                    }
                }
            }
            Runs.eachParagraph(
                    story,
                    chosen,
                    paragraph -> PropertyEdits.change(document, paragraph, "pPr", pPr -> change.apply(paragraph, pPr)));
        });
    }

    private void eachStory(BiConsumer<TextStory, List<Span>> edit) {
        Map<TextStory, List<Span>> byStory =
                spans.stream().collect(Collectors.groupingBy(Span::story, LinkedHashMap::new, Collectors.toList()));
        document.atomically(() -> EditProgress.of(document, byStory.entrySet())
                .forEach(own -> edit.accept(own.getKey(), own.getValue())));
    }
}
