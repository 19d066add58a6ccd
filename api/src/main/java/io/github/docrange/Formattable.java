package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Color;
import io.github.docrange.format.Font;
import io.github.docrange.format.Highlight;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.format.Underline;
import io.github.docrange.internal.format.Formatting;
import io.github.docrange.internal.model.format.FormatReading;
import java.util.Objects;
import java.util.Optional;

/**
 * What can be formatted: a range, or many at once. Each verb is one change, is tracked while edits are, and returns what it
 * was called on.
 *
 * <p>Character formatting goes to exactly the text covered, and to the mark of an empty paragraph that an empty range lies
 * in. Paragraph formatting goes to every paragraph touched.
 *
 * @param <T> the type itself, which every verb returns
 */
public abstract class Formattable<T extends Formattable<T>> extends Searchable {
    Formattable() {}

    abstract T self();

    /** Makes the text bold. */
    public final T bold() {
        return bold(true);
    }

    /** Makes the text bold or not, whatever its styles say. */
    public final T bold(boolean on) {
        return format(Font.of().bold(on));
    }

    /** Makes the text italic. */
    public final T italic() {
        return italic(true);
    }

    /** Makes the text italic or not, whatever its styles say. */
    public final T italic(boolean on) {
        return format(Font.of().italic(on));
    }

    /** Underlines the text with one line. */
    public final T underline() {
        return format(Font.of().underline(Underline.SINGLE));
    }

    /** Colours the text. */
    public final T color(Color color) {
        return format(Font.of().color(color));
    }

    /** Highlights the text, or for {@link Highlight#NONE} removes its highlight. */
    public final T highlight(Highlight highlight) {
        return format(Font.of().highlight(highlight));
    }

    /** Gives the text what a font sets, and leaves its other properties. */
    public final T format(Font font) {
        formatting().font(font);
        return self();
    }

    /** Gives the paragraphs what a format sets, and leaves their other properties. */
    public final T format(ParagraphFormat format) {
        formatting().paragraph(format);
        return self();
    }

    /**
     * Applies a paragraph style to the paragraphs, or a character style to the text. Direct formatting stays. A common
     * built-in style is made if the document lacks it.
     *
     * @throws DocException if no paragraph or character style has this name; it suggests the nearest
     */
    public final T style(String name) {
        formatting().style(Objects.requireNonNull(name, "name"));
        return self();
    }

    /** Removes direct character formatting. The language, symbol typefaces and the raising of note marks stay. */
    public final T clearFont() {
        formatting().clearFont();
        return self();
    }

    /** Removes character styles, but for those of note marks. */
    public final T clearCharacterStyle() {
        formatting().clearCharacterStyle();
        return self();
    }

    /** Removes direct paragraph formatting. The style, list membership, frame, direction and section breaks stay. */
    public final T clearParagraphFormat() {
        formatting().clearParagraphFormat();
        return self();
    }

    /**
     * Does {@link #clearFont()} and {@link #clearCharacterStyle()}, and makes each paragraph whose whole text is covered a
     * plain one of the default style, in no list.
     */
    public final T clearFormatting() {
        formatting().clearAll();
        return self();
    }

    /**
     * Gives the font in effect, with what differs within the text as {@linkplain Font#isMixed mixed}. Paragraph marks count
     * only in a range that has nothing else. An empty range reads the character before it, or at a paragraph's start the one
     * after.
     */
    public final Font font() {
        return reading().font(spans());
    }

    /** Gives the paragraph format in effect, with what differs between paragraphs as {@linkplain ParagraphFormat#isMixed mixed}. */
    public final ParagraphFormat paragraphFormat() {
        return reading().paragraph(spans());
    }

    /** Gives the name of the paragraphs' style, such as "Heading 1", or nothing if they differ. */
    public final Optional<String> styleName() {
        return reading().styleName(spans());
    }

    /** Gives the name of the text's character style, or nothing if it has none or several. */
    public final Optional<String> characterStyleName() {
        return reading().characterStyleName(spans());
    }

    private Formatting formatting() {
        return new Formatting(owner().document, spans());
    }

    private FormatReading reading() {
        return FormatReading.of(owner().document);
    }
}
