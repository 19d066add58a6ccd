package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Font;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.format.StyleType;
import io.github.docrange.internal.format.StyleEdits;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.model.style.StyleUse;
import io.github.docrange.internal.xml.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named style. A change to it shows in all text that has it, and is refused while edits are tracked. */
public final class Style {
    private final Doc doc;
    private final String id;
    private final String name;

    Style(Doc doc, Node style) {
        this.doc = doc;
        id = style.attr("styleId", "");
        name = StyleSheet.name(style);
    }

    /** Gives the name as Word shows it in English, such as "Heading 1". */
    public String name() {
        return name;
    }

    /** Gives the id by which the file, and POI, refer to it. */
    public String id() {
        return id;
    }

    /** Gives what it applies to. */
    public StyleType type() {
        return StyleEdits.type(node());
    }

    /** Tells whether it is one of Word's own styles. */
    public boolean isBuiltIn() {
        return !Node.isTrue(node().attr("customStyle", "0"));
    }

    /** Tells whether some paragraph, text or table has it, in any story. Being the base of another style does not count. */
    public boolean isInUse() {
        return StyleUse.of(doc.document).isUsed(node());
    }

    /** Gives the font that it makes, with all that it inherits. A character style is read as in a Normal paragraph. */
    public Font font() {
        return Effective.of(doc.document).fontOfStyle(node());
    }

    /** Gives the paragraph format that it makes, with all that it inherits. */
    public ParagraphFormat paragraphFormat() {
        return Effective.of(doc.document).paragraphOfStyle(node());
    }

    /** Sets what a font sets, also in a style that is linked to this one, and leaves the other properties. */
    public Style format(Font font) {
        edits().font(node(), font);
        return this;
    }

    /** Sets what a format sets in a paragraph or table style, and leaves the other properties. */
    public Style format(ParagraphFormat format) {
        edits().paragraph(node(), format);
        return this;
    }

    /** Removes its own character formatting, but for the language, so that it inherits its base's. */
    public Style clearFont() {
        edits().clearFont(node());
        return this;
    }

    /** Removes its own paragraph formatting, but for its list, outline level, frame and direction. */
    public Style clearParagraphFormat() {
        edits().clearParagraphFormat(node());
        return this;
    }

    /** Gives the style that it inherits from, if it has one. */
    public Optional<Style> basedOn() {
        return related("basedOn");
    }

    /** Makes it inherit from another style of its type. A circle is refused. */
    public Style basedOn(String baseName) {
        edits().basedOn(node(), baseName);
        return this;
    }

    /** Gives the style that Word gives the paragraph typed after one of this style: itself, unless another is set. */
    public Style next() {
        return related("next").orElse(this);
    }

    /** Sets the style that Word gives the paragraph typed after one of this style. */
    public Style next(String nextName) {
        edits().next(node(), nextName);
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that && doc == that.doc && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    private Optional<Style> related(String relation) {
        return Optional.ofNullable(node().val(relation))
                .map(StyleSheet.of(doc.document)::byId)
                .map(style -> new Style(doc, style));
    }

    private StyleEdits edits() {
        return new StyleEdits(doc.document);
    }

    private Node node() {
        Node style = StyleSheet.of(doc.document).byId(id);
        if (style == null) {
            throw new DocException("The style \"" + name + "\" is no longer in the document.");
        }
        return style;
    }
}
