package io.github.docrange.internal.footnotes;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the properties of a note's last paragraph while the note is a marker in the body, where it has no paragraph
 * mark to hold them. They are stored in a hidden style, and a hidden bookmark in the marker has that style's number in
 * its name.
 */
final class KeptParagraphFormats {
    private static final String STYLE = "Note Look ";
    private static final Pattern BOOKMARK = Pattern.compile("_NoteLook([0-9]{1,9})_[0-9]+");

    private final Document document;
    private final StyleSheet styles;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> restored = new HashSet<>();
    private int lastNumber;

    KeptParagraphFormats(Document document) {
        this.document = document;
        styles = StyleSheet.of(document);
    }

    /** Stores a {@code w:pPr}, and adds the bookmark for it to a marker's content. */
    void keep(Node properties, Content marker) {
        int number = numbers.computeIfAbsent(properties.toString(), rPr -> addStyle(properties));
        int id = document.ids().annotation();
        marker.ready(Node.of("bookmarkStart").set("id", id).set("name", "_NoteLook" + number + "_" + id))
                .ready(Node.of("bookmarkEnd").set("id", id));
    }

    /**
     * Removes the bookmark that {@link #keep} added from a marker's content, and appends a paragraph mark with the
     * stored properties. Content without such a bookmark is given unchanged.
     */
    Content restore(Content marker) {
        Content content = new Content();
        Node style = null;
        String id = null;
        for (Content.Piece piece : marker.pieces()) {
            Node node = piece instanceof Content.Ready ready ? ready.node() : null;
            String number = node != null && node.is("bookmarkStart") && style == null ? numberIn(node) : null;
            if (node != null && number != null && styles.byName(STYLE + number) != null) {
                style = styles.byName(STYLE + number);
                id = node.attr("id");
                restored.add(number);
            } else if (node == null
                    || !node.is("bookmarkEnd")
                    || !node.attr("id", "").equals(id)) {
                content.add(piece);
            }
        }
        return style == null ? content : content.mark(propertiesOf(style));
    }

    /** Removes the restored styles that no marker names any more. */
    void removeUnusedStyles() {
        if (!restored.isEmpty()) {
            document.body().root().peek("bookmarkStart").forEach(bookmark -> restored.remove(numberIn(bookmark)));
            restored.stream()
                    .map(number -> styles.byName(STYLE + number))
                    .filter(Objects::nonNull)
                    .toList()
                    .forEach(Node::remove);
        }
    }

    private static @Nullable String numberIn(Node bookmark) {
        Matcher name = BOOKMARK.matcher(bookmark.attr("name", ""));
        return name.matches() ? name.group(1) : null;
    }

    private int addStyle(Node properties) {
        do {
            lastNumber++;
        } while (styles.byName(STYLE + lastNumber) != null);
        Node style = Node.of("style", Node.of("name", STYLE + lastNumber))
                .set("type", "paragraph")
                .set("customStyle", "1");
        Node own = properties.copy();
        String base = own.val("pStyle");
        if (base != null) {
            style.append(Node.of("basedOn", base));
        }
        Node rPr = own.child("rPr");
        style.append(Node.of("hidden"))
                .append(Node.of("semiHidden"))
                .append(own.drop("pStyle").drop("rPr"));
        StyleDefinitions.of(document).add(rPr == null ? style : style.append(rPr));
        return lastNumber;
    }

    private static Node propertiesOf(Node style) {
        Node stored = style.child("pPr");
        Node properties = stored == null ? Node.of("pPr") : stored.copy();
        String base = style.val("basedOn");
        if (base != null) {
            properties.put(Node.of("pStyle", base));
        }
        Node rPr = style.child("rPr");
        if (rPr != null) {
            properties.put(rPr.copy());
        }
        return properties;
    }
}
