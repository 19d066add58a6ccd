package io.github.docrange.internal.compare;

import io.github.docrange.internal.container.Entry;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of the two documents. It describes its elements by strings that are equal where the other's are the same. */
final class Version {
    /** Attributes that show nothing: those that are made up anew on saving or copying, and those of unknown namespaces. */
    private static final Pattern INCIDENTAL = Pattern.compile(
            "\\{.*|rsid.*|xmlns:.*|xml:space|mc:Ignorable|w14:(paraId|textId|anchorId)|wp14:(anchorId|editId)|:relativeHeight"
                    + "|o:(spid|gfxdata)|:(id|ShapeID|ObjectID)|shapeid");

    private static final Set<String> INCIDENTAL_ELEMENTS = Set.of(
            Node.ASIDE,
            "proofErr",
            "lastRenderedPageBreak",
            "rsid",
            "printerSettings",
            "v:shapetype",
            "a:extLst",
            "wp:effectExtent",
            "wp:cNvGraphicFramePr",
            "pic:nvPicPr");

    private static final Set<String> STYLE_REFERENCES = Set.of("pStyle", "rStyle", "tblStyle", "basedOn");

    final Document document;
    private final Document redline;
    private final Map<Part, String> digests = new HashMap<>();
    private final Map<String, Boolean> incidental = new HashMap<>();

    /** The name of each style by its id, or "" for a default style, which is the same as none. */
    private final Map<String, String> styleNames = new HashMap<>();

    Version(Document document, Document redline) {
        this.document = document;
        this.redline = redline;
        StyleSheet sheet = StyleSheet.of(document);
        for (Node style : sheet.all()) {
            boolean isDefault =
                    Node.isTrue(style.attr("default", "0")) && sheet.defaultOf(StyleSheet.type(style)) == style;
            styleNames.putIfAbsent(
                    style.attr("styleId", ""),
                    isDefault ? "" : StyleSheet.name(style).toLowerCase(Locale.ROOT));
        }
    }

    Part main() {
        return document.parts().main();
    }

    Node body() {
        return main().root().ensure("body");
    }

    /** Gives the ids that do not name the same style in both versions, with those that only one defines. */
    Set<String> stylesUnlike(Version other) {
        Set<String> ids = new HashSet<>(styleNames.keySet());
        ids.addAll(other.styleNames.keySet());
        ids.removeIf(id -> styleNames.getOrDefault(id, "").equals(other.styleNames.getOrDefault(id, "")));
        return ids;
    }

    /** Describes the formatting in some properties. The id of a list is left out, since it means nothing by itself. */
    String format(@Nullable Node properties, Part part) {
        if (properties == null) {
            return "";
        }
        Node own = document.parts().isStrict() == redline.parts().isStrict()
                ? properties
                : Dialects.convert(properties.copy(), document.parts(), redline.parts());
        List<String> settings = new ArrayList<>();
        for (Node child : own.children()) {
            if (PropertyEdits.isFormat(own, child)) {
                settings.add(describe(child, part));
            }
        }
        if (!own.is("tblGrid")) {
            Collections.sort(settings);
        }
        return String.join("", settings);
    }

    /** Describes a link, control or tag without its content. */
    String wrapper(Node wrapper, Part part) {
        if (wrapper.is("hyperlink")) {
            return FieldCodes.link(
                    target(part.relationships().get(wrapper.attr("r:id", ""))),
                    wrapper.attr("anchor", wrapper.attr("docLocation", "")),
                    wrapper.attr("tooltip", ""),
                    wrapper.attr("tgtFrame", ""));
        }
        Node shell = wrapper.shell();
        for (Node child : wrapper.children()) {
            if (Inline.isProperty(child) && !child.is("sdtEndPr")) {
                shell.append(child.copy().drop("id").drop("placeholder").drop("rPr"));
            }
        }
        return describe(shell, part);
    }

    /** Describes an element and all in it but the text of its text boxes. A picture or other part counts by its content. */
    String describe(Node node, Part part) {
        StringBuilder out = new StringBuilder();
        describe(node, part, out);
        return out.toString();
    }

    private void describe(Node node, Part part, StringBuilder out) {
        if (INCIDENTAL_ELEMENTS.contains(node.name()) || AnchorKind.of(node) != null || Alternates.isSpare(node)) {
            return;
        }
        if (STYLE_REFERENCES.contains(node.name())) {
            String name = styleNames.getOrDefault(node.attr("val", ""), "");
            out.append(name.isEmpty() ? "" : "<" + node.name() + " " + name + ">");
            return;
        }
        out.append('<').append(node.name());
        if (!node.is("numId") && !node.is("txbxContent")) {
            attributes(node, part, out);
            out.append('\0').append(node.first() == null ? node.text() : "");
            for (Node child = node.first(); child != null; child = child.next()) {
                describe(child, part, out);
            }
        }
        out.append('>');
    }

    private void attributes(Node node, Part part, StringBuilder out) {
        List<String> references = NodeSearch.relationshipAttributes(node);
        List<String> all = new ArrayList<>(2);
        node.eachAttribute((key, value) -> {
            if (references.contains(key)) {
                all.add(key + '=' + target(part.relationships().get(value)));
            } else if (!isIncidental(node, key) && !(key.equals("val") && Node.isTrue(value))) {
                all.add(key + '=' + (value.equals("false") || value.equals("off") ? "0" : value));
            }
        });
        Collections.sort(all);
        all.forEach(attribute -> out.append('\0').append(attribute));
    }

    private boolean isIncidental(Node node, String key) {
        return incidental.computeIfAbsent(key, absent -> INCIDENTAL.matcher(key).matches())
                || (key.equals(":name") && (node.is("wp:docPr") || node.name().endsWith(":cNvPr")))
                || (key.equals(":type") && node.is("v:shape"));
    }

    private String target(@Nullable Relationship relationship) {
        Part part = relationship == null ? null : relationship.part();
        if (part == null) {
            return relationship == null || !relationship.isExternal() ? "" : relationship.target();
        }
        String digest = digests.get(part);
        if (digest == null) {
            // The entry ends a cycle of relationships.
            digests.put(part, "");
            Entry content = part.toEntry();
            List<String> inner = part.relationships().all().stream()
                    .map(this::target)
                    .sorted()
                    .toList();
            digest = digest(content.bytes()) + digest(inner.toString().getBytes(StandardCharsets.UTF_8));
            digests.put(part, digest);
        }
        return digest;
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
