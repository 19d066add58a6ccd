package io.github.docrange.internal.model.style;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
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
    private final Cache<Index> index;

    private StyleSheet(Document document) {
        this.document = document;
        index = new Cache<>(Dependency.onPart(document, PartKind.STYLES));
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

    /** Lists the styles in the order of the file. */
    public List<Node> all() {

        return List.copyOf(index().byId.values());
    }

    public int count() {
        return index().byId.size();
    }

    public @Nullable Node byId(String id) {

        return index().byId.get(id);
    }

    /** Finds a style by its stored name, the name that Word shows, or an alias. */
    public @Nullable Node byName(String name) {

        String key = StyleNames.key(name);
        Node style = index().byName.get(key);
        String type = StyleNames.typeWhoseDefaultIs(key);
        return style != null || type == null ? style : index().defaults.get(type);
    }

    /** Gives the default style of a {@linkplain #type type}. */
    public @Nullable Node defaultOf(String type) {

        return index().defaults.get(type);
    }

    /** Gives the style of an id if there is one of this type, and else the type's default. */
    public @Nullable Node orDefault(@Nullable String id, String type) {

        Node style = id == null ? null : index().byId.get(id);
        return style != null && type(style).equals(type)
                ? style
                : index().defaults.get(type);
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

        Part part = index().part;
        return part == null ? null : part.root().at("docDefaults", name + "Default", name);
    }

    /** Gives an id that no style has and that is not reserved, made of a style's name as Word would make it. */
    public String freeId(String name, Set<String> reserved) {
        String stem = StyleNames.idStem(name);
        String id = stem;
        while (byId(id) != null || reserved.contains(id)) {
            id = stem + index().suffixes.merge(stem, 1, Integer::sum);
        }
        return id;
    }

    /**
     * Runs an edit to the styles' part that changes no id, name or default, so that the styles need not be indexed again.
     *
     * @param added the one style that it adds, or null
     */
    public void keepThrough(Runnable edit, @Nullable Node added) {
        Index kept = index();
        index.keepThrough(() -> {
            edit.run();
            if (added != null) {
                kept.add(added);
                kept.addAliases(added);
            }
        });
    }

    private Index index() {
        return index.get(() -> new Index(document.parts().find(PartKind.STYLES)));
    }

    /** Gives a style's name as the file has it, or its id if it has none. */
    public static String storedName(Node style) {
        return Objects.requireNonNullElse(style.val("name"), style.attr("styleId", ""));
    }

    /** Tells whether a style is a user's own, and not one of Word's. */
    public static boolean isCustom(Node style) {
        return Node.isTrue(style.attr("customStyle", "0"));
    }

    private static final class Index {
        final @Nullable Part part;
        final Map<String, Node> byId = new LinkedHashMap<>();
        final Map<String, Node> byName = new HashMap<>();
        final Map<String, Node> defaults = new HashMap<>();

        /** The last number that made each stem a free id. */
        final Map<String, Integer> suffixes = new HashMap<>();

        Index(@Nullable Part part) {
            this.part = part;
            List<Node> styles = part == null ? List.of() : part.root().children("style");
            styles.forEach(this::add);
            styles.forEach(this::addAliases);
        }

        void add(Node style) {
            byId.putIfAbsent(style.attr("styleId", ""), style);
            byName.putIfAbsent(StyleNames.key(storedName(style)), style);
            if (Node.isTrue(style.attr("default", "0"))) {
                defaults.put(type(style), style);
            }
        }

        void addAliases(Node style) {
            for (String alias :
                    Objects.requireNonNullElse(style.val("aliases"), "").split(",", -1)) {
                if (!alias.isBlank()) {
                    byName.putIfAbsent(StyleNames.key(alias), style);
                }
            }
        }
    }
}
