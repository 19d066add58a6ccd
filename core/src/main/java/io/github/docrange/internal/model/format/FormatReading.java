package io.github.docrange.internal.model.format;

import io.github.docrange.format.Font;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Inline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the formatting in effect over spans, with what differs as mixed. */
public final class FormatReading {
    private final Document document;

    /** Neighbouring ranges are often read in turn, so the last paragraph is kept. */
    private final AtomsReader lastParagraph = AtomsReader.ofCopies();

    private FormatReading(Document document) {
        this.document = document;
    }

    public static FormatReading of(Document document) {
        return document.service(FormatReading.class, FormatReading::new);
    }

    public Font font(List<Span> spans) {
        return characters(spans, Effective.of(document)::font).stream()
                .reduce(Font::mixedWith)
                .orElse(Font.of());
    }

    public ParagraphFormat paragraph(List<Span> spans) {
        Effective effective = Effective.of(document);
        return paragraphs(spans, mark -> effective.paragraph(mark)).stream()
                .reduce(ParagraphFormat::mixedWith)
                .orElse(ParagraphFormat.of());
    }

    /** Gives the name of the one style of all paragraphs. */
    public Optional<String> styleName(List<Span> spans) {
        Effective effective = Effective.of(document);
        return only(paragraphs(spans, mark -> Optional.ofNullable(effective.paragraphStyle(mark))))
                .map(style -> style.map(StyleSheet::name).orElse("Normal"));
    }

    /** Gives the name of the one character style of all text. */
    public Optional<String> characterStyleName(List<Span> spans) {
        Effective effective = Effective.of(document);
        return only(characters(spans, atom -> Optional.ofNullable(effective.characterStyle(atom))))
                .flatMap(style -> style.map(StyleSheet::name));
    }

    /** Lists the paragraphs that show some text of a span, or the one that an empty span lies in. */
    public static List<Para> paragraphs(Span span) {
        List<Para> paragraphs = new ArrayList<>();
        if (span.story().first() != null) {
            int end = span.end();
            Para para = span.story().paraAt(span.start());
            int position = para.start();
            do {
                if (para.length() > 0 || paragraphs.isEmpty()) {
                    paragraphs.add(para);
                }
                position += para.length();
                para = para.next();
            } while (para != null && position < end);
        }
        return paragraphs;
    }

    /** Lists the visible atoms of a span in one paragraph; for an empty span, the one that typing there would follow. */
    public static List<Atom> atoms(Span span, Para para) {

        int from = span.start();
        int to = span.end();
        if (from == to) {
            from = Math.max(para.start(), from - 1);
            to = from + 1;
        }
        Atoms paragraphAtoms = of(span.story().document()).lastParagraph.around(para, from, to);
        List<Atom> atoms = new ArrayList<>();
        for (int i = paragraphAtoms.visibleAt(from);
                i < paragraphAtoms.all().size() && paragraphAtoms.get(i).start < to;
                i++) {
            if (paragraphAtoms.get(i).isVisible()) {
                atoms.add(paragraphAtoms.get(i));
            }
        }
        return atoms;
    }

    /** Gives the different values of the characters. Marks count only in a span that has nothing else. */
    private <V> Set<V> characters(List<Span> spans, Function<Atom, V> reader) {
        Set<V> values = new LinkedHashSet<>();
        for (Span span : spans) {
            Set<V> marks = new LinkedHashSet<>();
            boolean hasText = false;
            for (Para para : paragraphs(span)) {
                for (Atom atom : atoms(span, para)) {
                    if (atom.kind != Inline.Kind.MARK) {
                        hasText = true;
                        values.add(reader.apply(atom));
                    } else if (!hasText) {
                        marks.add(reader.apply(atom));
                    }
                }
            }
            if (!hasText) {
                values.addAll(marks);
            }
        }
        return values;
    }

    private <V> Set<V> paragraphs(List<Span> spans, Function<Atom, V> reader) {
        Set<V> values = new LinkedHashSet<>();
        for (Span span : spans) {
            for (Para para : paragraphs(span)) {
                List<Atom> atoms =
                        lastParagraph.around(para, para.end(), para.end()).all();
                values.add(reader.apply(atoms.get(atoms.size() - 1)));
            }
        }
        return values;
    }

    private static <V> Optional<V> only(Set<V> values) {
        return values.size() == 1 ? Optional.of(values.iterator().next()) : Optional.empty();
    }
}
