package io.github.docrange.internal.opc;

import io.github.docrange.internal.xml.Node;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The content type of each part. */
public final class ContentTypes {
    static final String NAME = "[Content_Types].xml";

    private final Part part;

    ContentTypes(Part part) {
        this.part = part;
    }

    @Nullable
    String of(String name) {
        Node entry = override(name);
        entry = entry != null ? entry : byExtension(name);
        return entry == null ? null : entry.attr(":ContentType");
    }

    /**
     * Sets a part's content type. It becomes the default for the part's extension if that has no default yet and is not
     * {@code xml}. Otherwise it is set for this part's name alone.
     */
    public void set(String name, String type) {
        Node override = override(name);
        Node byDefault = byExtension(name);
        String extension = extension(name);
        if (override != null) {
            override.set(":ContentType", type);
        } else if (byDefault == null && !extension.isEmpty() && !extension.equals("xml")) {
            part.root()
                    .prepend(Node.of("ct:Default").set(":Extension", extension).set(":ContentType", type));
        } else if (byDefault == null || !type.equals(byDefault.attr(":ContentType"))) {
            part.root()
                    .append(Node.of("ct:Override").set(":PartName", "/" + name).set(":ContentType", type));
        }
    }

    void remove(String name) {
        Node override = override(name);
        if (override != null) {
            override.remove();
        }
    }

    /** Removes a type wherever it is given by extension. */
    void removeDefault(String type) {
        for (Node entry : part.root().children("ct:Default")) {
            if (type.equals(entry.attr(":ContentType"))) {
                entry.remove();
            }
        }
    }

    private @Nullable Node override(String name) {
        return find(":PartName", "/" + name);
    }

    private @Nullable Node byExtension(String name) {
        return find(":Extension", extension(name));
    }

    private @Nullable Node find(String key, String value) {
        for (Node entry = part.root().first(); entry != null; entry = entry.next()) {
            String stored = entry.attr(key);
            if (stored != null && PartNames.key(stored).equals(PartNames.key(value))) {
                return entry;
            }
        }
        return null;
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }
}
