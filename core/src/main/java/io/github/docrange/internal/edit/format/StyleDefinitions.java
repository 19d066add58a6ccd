package io.github.docrange.internal.edit.format;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.style.StyleNames;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.WordLimits;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Adds styles to a document, built-in ones on their first use. The {@link StyleSheet} reads them. */
public final class StyleDefinitions {
    private final Document document;
    private final StyleSheet sheet;

    private StyleDefinitions(Document document) {
        this.document = document;
        sheet = StyleSheet.of(document);
    }

    public static StyleDefinitions of(Document document) {
        return new StyleDefinitions(document);
    }

    /** Adds a {@code w:style} that has a name, gives it a free id, and returns it. */
    public Node add(Node style) {
        return add(style, Set.of());
    }

    /** Adds a style under an id that is free and is none of {@code reservedIds}. */
    public Node add(Node style, Set<String> reservedIds) {
        WordLimits.Count.STYLES.checkRoom(sheet.count());
        style.set("styleId", sheet.freeId(StyleSheet.name(style), reservedIds));
        Part part = document.parts().ensure(PartKind.STYLES);
        sheet.keepThrough(() -> part.root().add(style), style);
        return style;
    }

    /** Runs a change to styles that leaves their ids, names and defaults alone. */
    public void change(Runnable edit) {
        document.parts().ensure(PartKind.STYLES);
        sheet.keepThrough(edit, null);
    }

    /** Gives the id of the style of a name, making a built-in one on first use. An unknown name is refused. */
    public String id(String name) {
        return require(name).attr("styleId", "");
    }

    /** Gives the style of a name, making a built-in one on first use. An unknown name is refused. */
    public Node require(String name) {
        Node style = sheet.byName(name);
        style = style != null ? style : BuiltInStyles.make(StyleNames.key(name), document);
        if (style == null) {
            throw unknown(name);
        }
        return style;
    }

    /** Tells whether a name is that of a style that is made on first use. */
    public static boolean isMadeOnUse(String name) {
        return BuiltInStyles.has(StyleNames.key(name));
    }

    /** Makes the error for a name that no style has, with the nearest names. */
    private DocException unknown(String name) {
        List<String> names =
                new ArrayList<>(sheet.all().stream().map(StyleSheet::name).toList());
        names.addAll(BuiltInStyles.names());
        Node withThatId = sheet.byId(name);
        List<String> near = withThatId != null ? List.of(StyleSheet.name(withThatId)) : StyleNames.nearest(name, names);
        return new DocException("The document has no style named \"" + name + "\"."
                + (near.isEmpty()
                        ? " Make it with styles().add(...)."
                        : " Did you mean \"" + String.join("\" or \"", near) + "\"?"));
    }
}
