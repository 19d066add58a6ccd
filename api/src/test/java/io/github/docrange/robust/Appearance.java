package io.github.docrange.robust;

import io.github.docrange.Doc;
import io.github.docrange.HeaderFooter;
import io.github.docrange.Notes;
import io.github.docrange.Range;
import io.github.docrange.Section;
import io.github.docrange.format.Font;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.text.StoryKind;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a reader sees of a document, spelt so that two documents can be compared line by line.
 *
 * @param body a line for each paragraph, with its text and all formatting in effect
 * @param labels the label of each list item of the body. Headings may count on, so of theirs only the pattern is given
 * @param notes the lines of the footnotes, and {@code endnotes} of the endnotes
 * @param boxes the lines of the text boxes, and {@code comments} of the comments
 * @param sections each section's paper and margins, and the lines of the headers and footers that it shows
 */
record Appearance(
        List<String> body,
        List<String> labels,
        List<String> notes,
        List<String> endnotes,
        List<String> boxes,
        List<String> comments,
        List<String> sections) {
    private static final int MOST_WORDS = 12;

    static Appearance of(Doc doc) {
        Set<Integer> headings =
                doc.headings().stream().map(heading -> heading.range().start()).collect(Collectors.toSet());
        return new Appearance(
                lines(doc.body()),
                doc.lists().stream()
                        .filter(item -> item.range().story().equals(doc.body().story()))
                        .map(item -> headings.contains(item.range().start())
                                ? item.label().replaceAll("[\\p{L}\\p{N}]+", "#")
                                : item.label())
                        .toList(),
                lines(doc.footnotes()),
                lines(doc.endnotes()),
                lines(doc, StoryKind.TEXT_BOX),
                lines(doc, StoryKind.COMMENT),
                doc.sections().stream().map(Appearance::spell).toList());
    }

    private static List<String> lines(Notes notes) {
        return notes.stream().flatMap(note -> lines(note.range()).stream()).toList();
    }

    private static List<String> lines(Doc doc, StoryKind kind) {
        return doc.stories().stream()
                .filter(story -> story.kind() == kind)
                .flatMap(story -> lines(story.range()).stream())
                .toList();
    }

    private static List<String> lines(Range range) {
        return range.paragraphs().stream()
                .map(paragraph -> Mismatch.visible(paragraph.text()) + " " + paragraph.paragraphFormat() + " "
                        + paragraph.words().stream()
                                .limit(MOST_WORDS)
                                .map(word -> spell(word.font()))
                                .distinct()
                                .toList())
                .toList();
    }

    /** No property can take away a language or a typeface, so where a file names none, Word's own are put in. */
    private static String spell(Font font) {
        return font.eastAsianName(font.eastAsianName().orElse("Times New Roman"))
                .complexScriptName(font.complexScriptName().orElse("Times New Roman"))
                .language("und")
                .toString();
    }

    private static String spell(Section section) {
        StringBuilder spelled = new StringBuilder(section.pageSize() + " " + section.margins());
        for (HeaderKind kind : HeaderKind.values()) {
            HeaderKind shown = section.header(kind).isEnabled() ? kind : HeaderKind.PRIMARY;
            for (HeaderFooter side : List.of(section.header(shown), section.footer(shown))) {
                spelled.append("\n")
                        .append(kind)
                        .append(side.story()
                                .filter(story -> story.range().length() > 1)
                                .map(story -> lines(story.range()))
                                .orElse(List.of()));
            }
        }
        return spelled.toString();
    }
}
