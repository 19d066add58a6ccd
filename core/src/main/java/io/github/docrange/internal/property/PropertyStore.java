package io.github.docrange.internal.property;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationships;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.WordLimits;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The built-in and the custom properties. Names are compared without regard to case. */
public final class PropertyStore {
    /** A value as it is stored. */
    public record Stored(String text, boolean isDate, boolean isFlag) {}

    private enum Home {
        CORE("cp:coreProperties", "core", "core-properties", "core-properties"),
        APP("ep:Properties", "app", "extended-properties", "extendedProperties"),
        CUSTOM("op:Properties", "custom", "custom-properties", "customProperties");

        final String root;
        final String file;
        final String kind;
        final String strictKind;

        Home(String root, String file, String kind, String strictKind) {
            this.root = root;
            this.file = file;
            this.kind = kind;
            this.strictKind = strictKind;
        }
    }

    private static final String USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";
    private static final String SUMMARY =
            "Pages Words Characters CharactersWithSpaces Lines Paragraphs HeadingPairs TitlesOfParts HLinks DigSig";
    private static final Set<String> DATES = Set.of("dcterms:created", "dcterms:modified", "cp:lastPrinted");
    private static final Map<String, String> BUILT_IN = builtIn("""
            Title dc:title Subject dc:subject Author dc:creator Keywords cp:keywords Comments dc:description \
            Category cp:category ContentStatus cp:contentStatus LastSavedBy cp:lastModifiedBy RevisionNumber cp:revision \
            CreateTime dcterms:created LastSavedTime dcterms:modified LastPrinted cp:lastPrinted \
            Company ep:Company Manager ep:Manager Template ep:Template HyperlinkBase ep:HyperlinkBase""");

    private final Document document;

    public PropertyStore(Document document) {
        this.document = document;
    }

    /** Lists the built-in properties that have a value, and then the custom ones. */
    public List<String> names() {
        List<String> names = new ArrayList<>(BUILT_IN.keySet());
        names.removeIf(name -> builtInNode(name) == null);
        custom().forEach(node -> names.add(node.attr(":name", "")));
        return List.copyOf(new LinkedHashSet<>(names));
    }

    public @Nullable Stored find(String name) {
        Node node = builtInNode(name);
        if (node != null) {
            return new Stored(node.text(), DATES.contains(node.name()), false);
        }
        Node property = customNode(name);
        Node value = property == null ? null : property.first();
        return value == null
                ? null
                : new Stored(value.text(), value.is("vt:filetime") || value.is("vt:date"), value.is("vt:bool"));
    }

    /** Gives the number of pages that the last program to count them has stored, as text; or "". */
    public String pageCount() {
        Node root = root(Home.APP);
        Node pages = root == null ? null : root.child("ep:Pages");
        return pages == null ? "" : pages.text().strip();
    }

    /** Sets a property. {@code type} is the element for a custom one, such as {@code vt:lpwstr}. */
    public void set(String name, String type, String text) {
        if (name.isBlank() || name.length() > WordLimits.Text.PROPERTY_NAME.most) {
            throw new DocException("\"" + name + "\" cannot name a document property: it must have 1 to "
                    + WordLimits.Text.PROPERTY_NAME.most + " characters.");
        }
        document.atomically(() -> {
            String key = BUILT_IN.get(name);
            if (key == null) {
                setCustom(name, Node.of(type).setText(text));
                return;
            }
            if (DATES.contains(key) && !type.equals("vt:filetime")) {
                throw new DocException(
                        "The property " + name + " is a date: set it with an Instant, not \"" + text + "\".");
            }
            if (key.equals("cp:revision") && !text.matches("[0-9]+")) {
                throw new DocException("The property " + name + " is a whole number, not \"" + text + "\".");
            }
            Node root = ensure(homeOf(key));
            Node node = root.child(key);
            if (node == null) {
                node = Node.of(key).set("xsi:type", key.startsWith("dcterms") ? "dcterms:W3CDTF" : null);
                root.append(node);
            }
            node.clear();
            node.setText(text);
        });
    }

    /** Copies a custom property from another document if this one lacks it, and tells whether the two now have the same value. */
    public boolean bring(PropertyStore source, String name) {
        Node property = BUILT_IN.containsKey(name) || find(name) != null ? null : source.customNode(name);
        Node value = property == null ? null : property.first();
        if (value != null) {
            setCustom(name, value.copy());
        }
        return Objects.equals(find(name), source.find(name));
    }

    public boolean remove(String name) {
        return document.atomic(() -> {
            Node builtIn = builtInNode(name);
            Node node = builtIn != null ? builtIn : customNode(name);
            if (node != null) {
                node.remove();
            }
            return node != null;
        });
    }

    /** Removes what the file says about its content as a whole: its statistics, and its lists of headings and links. */
    public void dropSummaryOfContent() {
        Node root = root(Home.APP);
        if (root != null) {
            XmlText.words(SUMMARY).forEach(name -> root.drop("ep:" + name));
        }
        remove("_PID_HLINKS");
    }

    /** Removes the custom properties that repeat the text of a bookmark whose name passes a test. */
    public void dropLinkedTo(Predicate<String> bookmark) {
        custom().stream()
                .filter(node -> bookmark.test(node.attr(":linkTarget", "")))
                .forEach(Node::remove);
    }

    private void setCustom(String name, Node value) {
        Node property = customNode(name);
        if (property == null) {
            int last = custom().stream()
                    .mapToInt(node -> node.intAttr(":pid", 1))
                    .max()
                    .orElse(1);
            property = Node.of("op:property")
                    .set(":fmtid", USER_DEFINED)
                    .set(":pid", last + 1L)
                    .set(":name", name);
            ensure(Home.CUSTOM).append(property);
        }
        property.clear();
        property.set(":linkTarget", null).append(value);
    }

    private @Nullable Node builtInNode(String name) {
        String key = BUILT_IN.get(name);
        Node root = key == null ? null : root(homeOf(key));
        return key == null || root == null ? null : root.child(key);
    }

    private @Nullable Node customNode(String name) {
        return custom().stream()
                .filter(node -> name.equalsIgnoreCase(node.attr(":name")))
                .findFirst()
                .orElse(null);
    }

    private List<Node> custom() {
        Node root = root(Home.CUSTOM);
        return root == null ? List.of() : root.children("op:property");
    }

    private static Home homeOf(String key) {
        return key.startsWith("ep:") ? Home.APP : Home.CORE;
    }

    private @Nullable Node root(Home home) {
        Relationships relationships = document.parts().relationships();
        Part part = relationships.part(home.kind);
        part = part != null ? part : relationships.part(home.strictKind);
        return part == null ? null : part.root();
    }

    private Node ensure(Home home) {
        Node root = root(home);
        if (root != null) {
            return root;
        }
        Parts parts = document.parts();
        boolean core = home == Home.CORE;
        root = Node.of(home.root).set(core ? "xmlns:cp" : "xmlns:", Namespaces.uri(home.root, parts.isStrict()));
        String contentType =
                "application/vnd.openxmlformats-" + (core ? "package." : "officedocument.") + home.kind + "+xml";
        String type = core
                ? "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties"
                : parts.isStrict() ? home.strictKind : home.kind;
        parts.relationships().add(type, parts.create("docProps/" + home.file + ".xml", contentType, root));
        return root;
    }

    private static Map<String, String> builtIn(String pairs) {
        List<String> words = XmlText.words(pairs);
        Map<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < words.size(); i += 2) {
            keys.put(words.get(i), words.get(i + 1));
        }
        return Collections.unmodifiableMap(keys);
    }
}
