package io.github.docrange.internal.criteria;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Font;
import io.github.docrange.format.ParagraphFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a query says about formatting, as a value. Every part must hold.
 *
 * @param styles names, each of a paragraph or character style
 * @param highlighted whether there must be a highlight of any colour
 * @param symbolFont the name of a symbol's font, or empty
 */
public record Criteria(
        Font font, ParagraphFormat paragraph, List<String> styles, boolean highlighted, String symbolFont) {
    public static final Criteria NONE = new Criteria(Font.of(), ParagraphFormat.of(), List.of(), false, "");

    public Criteria with(Font more) {
        return new Criteria(font.with(more), paragraph, styles, highlighted, symbolFont);
    }

    public Criteria with(ParagraphFormat more) {
        return new Criteria(font, paragraph.with(more), styles, highlighted, symbolFont);
    }

    public Criteria withStyle(String name) {
        List<String> more = Stream.concat(styles.stream(), Stream.of(named(name, "style")))
                .distinct()
                .toList();
        return new Criteria(font, paragraph, more, highlighted, symbolFont);
    }

    public Criteria withHighlight() {
        return new Criteria(font, paragraph, styles, true, symbolFont);
    }

    public Criteria withSymbolFont(String name) {
        return new Criteria(font, paragraph, styles, highlighted, named(name, "font"));
    }

    public boolean isEmpty() {
        return !asksOfFont() && paragraph.isEmpty() && styles.isEmpty();
    }

    boolean asksOfFont() {
        return !font.isEmpty() || highlighted || !symbolFont.isEmpty();
    }

    private static String named(String name, String what) {
        if (Objects.requireNonNull(name, what).isBlank()) {
            throw new DocException("The name of the " + what + " to find is empty.");
        }
        return name;
    }

    /** Describes the criteria as the calls that add them. */
    @Override
    public String toString() {
        return (symbolFont.isEmpty() ? "" : " in the font \"" + symbolFont + "\"")
                + (font.isEmpty() ? "" : ".withFormat(" + font + ")")
                + (paragraph.isEmpty() ? "" : ".withFormat(" + paragraph + ")")
                + styles.stream().map(name -> ".withStyle(\"" + name + "\")").collect(Collectors.joining())
                + (highlighted ? ".withHighlight()" : "");
    }
}
