package io.github.docrange.internal.style;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlText;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document's styles, by id and by name. Names are compared without regard to case, as Word does. */
public final class StyleSheet {
    private final Document document;
    private final Map<String, Node> byId = new HashMap<>();
    private final Map<String, Node> byName = new HashMap<>();
    private final Map<String, Node> defaults = new HashMap<>();
    private @Nullable Part indexed;
    private long version;

    private StyleSheet(Document document) {
        this.document = document;
    }

    public static StyleSheet of(Document document) {
        return document.service(StyleSheet.class, StyleSheet::new);
    }

    public @Nullable Node byId(String id) {
        refresh();
        return byId.get(id);
    }

    public @Nullable Node byName(String name) {
        refresh();
        return byName.get(name.toLowerCase(Locale.ROOT));
    }

    /** Gives the default style of a type: {@code paragraph}, {@code character}, {@code table} or {@code numbering}. */
    public @Nullable Node defaultOf(String type) {
        refresh();
        return defaults.get(type);
    }

    /** Gives the id of the style of a name, making a built-in one on first use. An unknown name is refused. */
    public String id(String name) {
        Node style = byName(name);
        style = style != null ? style : BuiltInStyles.make(name, this);
        if (style == null) {
            throw new DocException("The document has no style named \"" + name + "\".");
        }
        return style.attr("styleId", "");
    }

    /** Adds a {@code w:style} that has a name, gives it a free id, and returns it. */
    public Node add(Node style) {
        StringBuilder stem = new StringBuilder();
        for (String word :
                XmlText.words(Objects.requireNonNull(style.val("name")).replaceAll("[^A-Za-z0-9]", " "))) {
            stem.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        String id = stem.isEmpty() ? "Style" : stem.toString();
        for (int n = 1; byId(id) != null; n++) {
            id = (stem.isEmpty() ? "Style" : stem.toString()) + n;
        }
        return document.parts().ensure(PartKind.STYLES).root().add(style.set("styleId", id));
    }

    private void refresh() {
        Part part = document.parts().find(PartKind.STYLES);
        if (part == indexed && (part == null || part.tree().version() == version)) {
            return;
        }
        indexed = part;
        byId.clear();
        byName.clear();
        defaults.clear();
        if (part != null) {
            version = part.tree().version();
            for (Node style : part.root().children("style")) {
                String id = style.attr("styleId", "");
                byId.putIfAbsent(id, style);
                byName.putIfAbsent(
                        Objects.requireNonNullElse(style.val("name"), id).toLowerCase(Locale.ROOT), style);
                if (Node.isTrue(style.attr("default", "0"))) {
                    defaults.put(style.attr("type", "paragraph"), style);
                }
            }
        }
    }
}
