package io.github.docrange.internal.model.style;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.format.BuiltInStyles;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document's styles, by id and by name. Names are compared without regard to case, as Word does. */
public final class StyleSheet {
    private final Document document;
    private final Map<String, Node> byId = new LinkedHashMap<>();
    private final Map<String, Node> byName = new HashMap<>();
    private final Map<String, Node> defaults = new HashMap<>();

    /** The last number that made each stem a free id. */
    private final Map<String, Integer> suffixes = new HashMap<>();

    private @Nullable Part indexed;
    private long journalVersion = -1;
    private long treeVersion;
    private long version;

    private StyleSheet(Document document) {
        this.document = document;
    }

    public static StyleSheet of(Document document) {
        return document.service(StyleSheet.class, StyleSheet::new);
    }

    /** Gives a style's type: {@code paragraph}, {@code character}, {@code table} or {@code numbering}. */
    public static String type(Node style) {
        return style.attr("type", "paragraph");
    }

    /** Gives a style's name as Word shows it in English: "Heading 1" for the stored "heading 1". */
    public static String name(Node style) {
        return StyleNames.shown(storedName(style));
    }

    /** Gives a number that grows with every change to the styles. */
    public long version() {
        refresh();
        return version;
    }

    /** Lists the styles in the order of the file. */
    public List<Node> all() {
        refresh();
        return List.copyOf(byId.values());
    }

    public @Nullable Node byId(String id) {
        refresh();
        return byId.get(id);
    }

    /** Finds a style by its stored name, the name that Word shows, or an alias. */
    public @Nullable Node byName(String name) {
        refresh();
        String key = StyleNames.key(name);
        Node style = byName.get(key);
        String type = BuiltInStyles.typeWhoseDefaultIs(key);
        return style != null || type == null ? style : defaults.get(type);
    }

    /** Gives the default style of a {@linkplain #type type}. */
    public @Nullable Node defaultOf(String type) {
        refresh();
        return defaults.get(type);
    }

    /** Gives the style of an id if there is one of this type, and else the type's default. */
    public @Nullable Node orDefault(@Nullable String id, String type) {
        refresh();
        Node style = id == null ? null : byId.get(id);
        return style != null && type(style).equals(type) ? style : defaults.get(type);
    }

    /** Lists a style and those that it is based on, the furthest first. A circle is followed once. */
    public List<Node> chain(@Nullable Node style) {
        Set<Node> seen = new LinkedHashSet<>();
        Node link = style;
        while (link != null && seen.add(link)) {
            String id = link.val("basedOn");
            Node base = id == null ? null : byId(id);
            link = base != null && type(base).equals(type(link)) ? base : null;
        }
        List<Node> chain = new ArrayList<>(seen);
        Collections.reverse(chain);
        return chain;
    }

    /** Gives the document's default {@code rPr} or {@code pPr}. */
    public @Nullable Node documentDefaults(String name) {
        refresh();
        return indexed == null ? null : indexed.root().at("docDefaults", name + "Default", name);
    }

    /** Gives the id of the style of a name, making a built-in one on first use. An unknown name is refused. */
    public String id(String name) {
        return require(name).attr("styleId", "");
    }

    /** Gives the style of a name, making a built-in one on first use. An unknown name is refused. */
    public Node require(String name) {
        Node style = byName(name);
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
    public DocException unknown(String name) {
        List<String> names =
                new ArrayList<>(all().stream().map(StyleSheet::name).toList());
        names.addAll(BuiltInStyles.names());
        Node withThatId = byId(name);
        List<String> near = withThatId != null ? List.of(name(withThatId)) : StyleNames.nearest(name, names);
        return new DocException("The document has no style named \"" + name + "\"."
                + (near.isEmpty()
                        ? " Make it with styles().add(...)."
                        : " Did you mean \"" + String.join("\" or \"", near) + "\"?"));
    }

    /** Adds a {@code w:style} that has a name, gives it a free id, and returns it. */
    public Node add(Node style) {
        String stem = StyleNames.idStem(name(style));
        String id = stem;
        while (byId(id) != null) {
            id = stem + suffixes.merge(stem, 1, Integer::sum);
        }
        Part part = document.parts().ensure(PartKind.STYLES);
        refresh();
        part.root().add(style.set("styleId", id));
        index(style);
        indexAliases(style);
        keepIndex(part);
        return style;
    }

    /** Runs a change to styles that leaves their ids, names and defaults alone, so that they need no new index. */
    public void change(Runnable edit) {
        Part part = document.parts().ensure(PartKind.STYLES);
        refresh();
        edit.run();
        keepIndex(part);
    }

    private void keepIndex(Part part) {
        treeVersion = part.tree().version();
        version++;
    }

    private static String storedName(Node style) {
        return Objects.requireNonNullElse(style.val("name"), style.attr("styleId", ""));
    }

    private void refresh() {
        if (journalVersion == document.journal().version()) {
            return;
        }
        journalVersion = document.journal().version();
        Part part = document.parts().find(PartKind.STYLES);
        if (part == indexed && (part == null || part.tree().version() == treeVersion)) {
            return;
        }
        indexed = part;
        version++;
        byId.clear();
        byName.clear();
        defaults.clear();
        suffixes.clear();
        if (part != null) {
            treeVersion = part.tree().version();
            List<Node> styles = part.root().children("style");
            styles.forEach(this::index);
            styles.forEach(this::indexAliases);
        }
    }

    private void index(Node style) {
        byId.putIfAbsent(style.attr("styleId", ""), style);
        byName.putIfAbsent(StyleNames.key(storedName(style)), style);
        if (Node.isTrue(style.attr("default", "0"))) {
            defaults.put(type(style), style);
        }
    }

    private void indexAliases(Node style) {
        for (String alias : Objects.requireNonNullElse(style.val("aliases"), "").split(",", -1)) {
            if (!alias.isBlank()) {
                byName.putIfAbsent(StyleNames.key(alias), style);
            }
        }
    }
}
