package io.github.docrange.internal.property;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.WordLimits;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the settings hold for fields: the document variables, and the request to update on opening. */
public final class Variables {
    /** Word spells control characters so, and an underscore that would look like one. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\x00-\\x1F]|_(?=x\\p{XDigit}{4}_)");

    private final Document document;

    public Variables(Document document) {
        this.document = document;
    }

    public List<String> names() {
        return all().stream().map(node -> node.attr("name", "")).toList();
    }

    public @Nullable String get(String name) {
        Node node = find(name);
        return node == null
                ? null
                : ESCAPE.matcher(node.attr("val", ""))
                        .replaceAll(hit ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(hit.group(1), 16))));
    }

    public void set(String name, String value) {
        if (name.isBlank() || name.length() > WordLimits.Text.VARIABLE_NAME.most) {
            throw new DocException("\"" + name + "\" cannot name a document variable: it must have 1 to "
                    + WordLimits.Text.VARIABLE_NAME.most + " characters.");
        }
        String stored = NEEDS_ESCAPE
                .matcher(WordLimits.Text.VARIABLE_VALUE.check(value))
                .replaceAll(hit ->
                        String.format(Locale.ROOT, "_x%04x_", (int) hit.group().charAt(0)));
        document.atomically(() -> {
            Node node = find(name);
            if (node == null) {
                node = Node.of("docVar").set("name", name);
                document.parts()
                        .ensure(PartKind.SETTINGS)
                        .root()
                        .ensure("docVars")
                        .append(node);
            }
            node.set("val", stored);
        });
    }

    public boolean remove(String name) {
        return document.atomic(() -> {
            Node node = find(name);
            if (node != null) {
                (node.previous() == null && node.next() == null ? node.up() : node).remove();
            }
            return node != null;
        });
    }

    public boolean updatesOnOpen() {
        Part settings = document.parts().find(PartKind.SETTINGS);
        return settings != null && settings.root().isOn("updateFields");
    }

    public void setUpdateOnOpen(boolean on) {
        document.atomically(() -> {
            if (on != updatesOnOpen()) {
                Node root = document.parts().ensure(PartKind.SETTINGS).root().drop("updateFields");
                if (on) {
                    root.add(Node.of("updateFields", "true"));
                }
            }
        });
    }

    private @Nullable Node find(String name) {
        return all().stream()
                .filter(node -> name.equalsIgnoreCase(node.attr("name")))
                .findFirst()
                .orElse(null);
    }

    private List<Node> all() {
        Part settings = document.parts().find(PartKind.SETTINGS);
        Node variables = settings == null ? null : settings.root().child("docVars");
        return variables == null ? List.of() : variables.children("docVar");
    }
}
