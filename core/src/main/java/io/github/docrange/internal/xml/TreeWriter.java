package io.github.docrange.internal.xml;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the nodes of one part. Unchanged nodes are copied as bytes. A namespace that the part lacks is declared on its
 * root, so content can come from any other part or document.
 */
final class TreeWriter {
    private final boolean strict;
    private final Map<String, String> bindings;
    private final Set<String> ignorable = new LinkedHashSet<>();
    private final IdentityHashMap<NamespaceScope, Boolean> fitting = new IdentityHashMap<>();
    private final Map<String, EncodedName> elementNames = new HashMap<>();
    private final Map<String, EncodedName> attributeNames = new HashMap<>();
    private Bytes out = new Bytes();
    private @Nullable NamespaceScope lastFitting;

    /** The root's declarations as they stand. */
    private NamespaceScope rootScope;

    TreeWriter(Node root, boolean strict) {
        this.strict = strict;
        bindings = NamespaceScope.EMPTY.inside(root.attributes).bindings();
        ignorable.addAll(XmlText.words(root.attr("mc:Ignorable", "")));
        rootScope = snapshot();
    }

    /** Writes one element for use in this part. */
    SourceBytes element(Node node) {
        // A write that failed may have left something behind.
        out.clear();
        write(node, NamespaceScope.EMPTY);
        return new SourceBytes(out.toArray(), rootScope);
    }

    /**
     * Writes an element and detaches its children, so that a reference to one child does not keep the others in memory.
     */
    SourceBytes consume(Node node) {
        SourceBytes bytes = element(node);
        for (Node child = node.first, next; child != null; child = next) {
            next = child.next;
            child.parent = null;
            child.previous = null;
            child.next = null;
        }
        node.first = null;
        node.last = null;
        return bytes;
    }

    /** Writes the root. Its start tag is made last, when all that it must declare is known. */
    List<ByteBuffer> root(Node root) {
        out.clear();
        EncodedName name = name(root.name, false, NamespaceScope.EMPTY);
        text(root);
        for (Node child = root.first; child != null; child = child.next) {
            write(child, NamespaceScope.EMPTY);
        }
        out.raw(name.closing);
        List<ByteBuffer> content = out.take();
        out = new Bytes();
        for (int i = 0; i < root.attributes.length; i += 2) {
            if (!NamespaceScope.isDeclaration(root.attributes[i]) && !root.attributes[i].equals("mc:Ignorable")) {
                attribute(root.attributes[i], root.attributes[i + 1], NamespaceScope.EMPTY);
            }
        }
        if (!ignorable.isEmpty()) {
            attribute("mc:Ignorable", String.join(" ", ignorable), NamespaceScope.EMPTY);
        }
        byte[] attributes = out.toArray();
        out.raw(name.opening);
        bindings.forEach(this::declaration);
        List<ByteBuffer> all = new ArrayList<>(content.size() + 1);
        all.add(ByteBuffer.wrap(out.raw(attributes).ascii('>').toArray()));
        all.addAll(content);
        return all;
    }

    /**
     * Writes a node; {@code outer} has what the elements between the root and it declare. It calls itself for the children, so
     * that each level of a deeply nested part takes one frame of the stack.
     */
    private void write(Node stored, NamespaceScope outer) {
        SourceBytes source = stored.bytes();
        if (source != null && fits(source.scope, outer)) {
            out.span(source.bytes, stored.start, stored.end);
            return;
        } else if (stored.is(Node.ASIDE)) {
            out.raw(stored.text);
            return;
        }
        Node node = stored.view();
        String[] attributes = inDialect(node.attributes);
        boolean plain = outer == NamespaceScope.EMPTY && attributes == node.attributes;
        NamespaceScope local = plain ? outer : outer.inside(attributes);
        EncodedName name = name(node.name, false, local);
        out.raw(name.opening);
        attributes(attributes, plain, local);
        if (node.first == null && node.text.isEmpty()) {
            out.ascii('/').ascii('>');
            return;
        }
        out.ascii('>');
        text(node);
        for (Node child = node.first; child != null; child = child.next) {
            write(child, local);
        }
        out.raw(name.closing);
    }

    /** Writes the attributes of a start tag, of which none is a declaration if they are {@code plain}. */
    private void attributes(String[] attributes, boolean plain, NamespaceScope local) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (!plain && NamespaceScope.isDeclaration(attributes[i])) {
                declaration(attributes[i].substring("xmlns:".length()), attributes[i + 1]);
            } else {
                attribute(attributes[i], attributes[i + 1], local);
            }
        }
    }

    private static boolean holdsNamespace(String key) {
        return key.charAt(0) == ':' ? key.equals(":uri") : NamespaceScope.isDeclaration(key);
    }

    private void text(Node node) {
        if (!node.text.isEmpty()) {
            out.escaped(node.text, false);
        }
    }

    /**
     * Converts attribute values that are namespace URIs to this part's dialect, Strict or Transitional. Gives the same
     * array if there is nothing to convert.
     */
    private String[] inDialect(String[] attributes) {
        String[] respelt = attributes;
        for (int i = 0; i < attributes.length; i += 2) {
            if (holdsNamespace(attributes[i])) {
                respelt = respelt.clone();
                respelt[i + 1] = Namespaces.inDialect(attributes[i + 1], strict);
            }
        }
        return respelt;
    }

    private void declaration(String prefix, String uri) {
        EncodedName.ofDeclaration(prefix).writeAttribute(uri, out);
    }

    private void attribute(String key, String value, NamespaceScope local) {
        if (key.equals(":Requires")) {
            for (String prefix : XmlText.words(value)) {
                Namespaces.Known known = Namespaces.byPrefix(prefix);
                if (known != null && uri(prefix, local).isEmpty()) {
                    bind(prefix, known.uri(strict));
                }
            }
        }
        name(key, true, local).writeAttribute(value, out);
    }

    private EncodedName name(String key, boolean attribute, NamespaceScope local) {
        if (local != NamespaceScope.EMPTY) {
            return spell(key, attribute, local);
        }
        Map<String, EncodedName> cache = attribute ? attributeNames : elementNames;
        EncodedName name = cache.get(key);
        if (name == null) {
            name = spell(key, attribute, local);
            cache.put(key, name);
        }
        return name;
    }

    private EncodedName spell(String key, boolean attribute, NamespaceScope local) {
        String uri = Namespaces.uri(key, strict);
        String prefix = uri.isEmpty() || key.startsWith("xml:")
                ? Namespaces.prefix(key)
                : prefixFor(uri, Namespaces.prefix(key), attribute, local);
        String name = prefix.isEmpty() ? Namespaces.local(key) : prefix + ":" + Namespaces.local(key);
        return attribute ? EncodedName.ofAttribute(name) : EncodedName.ofElement(name);
    }

    private String prefixFor(String uri, String preferred, boolean attribute, NamespaceScope local) {
        Set<String> candidates = new LinkedHashSet<>(local.bindings().keySet());
        candidates.addAll(bindings.keySet());
        for (String prefix : candidates) {
            if (!(attribute && prefix.isEmpty())
                    && Namespaces.inDialect(uri(prefix, local), strict).equals(uri)) {
                return prefix;
            }
        }
        String prefix = preferred;
        for (int n = 1; prefix.isEmpty() || candidates.contains(prefix); n++) {
            prefix = (preferred.isEmpty() ? "ns" : preferred) + "_" + n;
        }
        bind(prefix, uri);
        return prefix;
    }

    private String uri(String prefix, NamespaceScope local) {
        return Objects.requireNonNullElse(local.uri(prefix), bindings.getOrDefault(prefix, ""));
    }

    private void bind(String prefix, String uri) {
        bindings.put(prefix, uri);
        Namespaces.Known known = Namespaces.byUri(uri);
        if (known != null && known.ignorable()) {
            ignorable.add(prefix);
        }
        rootScope = snapshot();
    }

    private NamespaceScope snapshot() {
        return new NamespaceScope(NamespaceScope.EMPTY, new LinkedHashMap<>(bindings), Set.copyOf(ignorable));
    }

    /** Tells whether bytes written under other declarations mean the same here, declaring what is missing. */
    private boolean fits(NamespaceScope theirs, NamespaceScope local) {
        if (local != NamespaceScope.EMPTY) {
            return adopt(theirs, local);
        }
        if (theirs != lastFitting && fitting.computeIfAbsent(theirs, scope -> adopt(scope, local))) {
            lastFitting = theirs;
        }
        return theirs == lastFitting;
    }

    private boolean adopt(NamespaceScope theirs, NamespaceScope local) {
        Map<String, String> needed = theirs.bindings();
        if (!needed.getOrDefault("", "").equals(uri("", local))) {
            return false;
        }
        for (Map.Entry<String, String> binding : needed.entrySet()) {
            String here = uri(binding.getKey(), local);
            if (!binding.getValue().equals(here.isEmpty() ? Namespaces.inDialect(binding.getValue(), strict) : here)) {
                return false;
            }
        }
        needed.forEach((prefix, uri) -> {
            if (!prefix.isEmpty() && uri(prefix, local).isEmpty()) {
                bind(prefix, uri);
            }
            if (theirs.ignorable.contains(prefix) && bindings.containsKey(prefix) && ignorable.add(prefix)) {
                rootScope = snapshot();
            }
        });
        return true;
    }
}
