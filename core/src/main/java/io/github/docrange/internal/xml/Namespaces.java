package io.github.docrange.internal.xml;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns qualified names into keys that depend neither on a file's prefixes nor on whether it is Strict.
 *
 * <p>A key is {@code p} for a WordprocessingML name, {@code wp:docPr} for another known namespace, {@code :Id} for no
 * namespace, and <code>{uri}prefix:local</code> for the rest.
 */
public final class Namespaces {
    private static final String OOXML = "http://schemas.openxmlformats.org/";
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String OFFICE = "http://schemas.microsoft.com/office/";

    /** A namespace that we know, with its usual prefix and whether older readers must be told to ignore it. */
    record Known(String prefix, String uri, String strictUri, boolean ignorable) {
        String uri(boolean strict) {
            return strict ? strictUri : uri;
        }
    }

    static final List<Known> ALL = List.of(
            dual("w", "wordprocessingml/2006/main", "wordprocessingml/main"),
            dual("r", "officeDocument/2006/relationships", "officeDocument/relationships"),
            dual("m", "officeDocument/2006/math", "officeDocument/math"),
            dual("wp", "drawingml/2006/wordprocessingDrawing", "drawingml/wordprocessingDrawing"),
            dual("a", "drawingml/2006/main", "drawingml/main"),
            dual("pic", "drawingml/2006/picture", "drawingml/picture"),
            dual("c", "drawingml/2006/chart", "drawingml/chart"),
            dual("dgm", "drawingml/2006/diagram", "drawingml/diagram"),
            dual("ds", "officeDocument/2006/customXml", "officeDocument/customXml"),
            dual("ep", "officeDocument/2006/extended-properties", "officeDocument/extendedProperties"),
            dual("op", "officeDocument/2006/custom-properties", "officeDocument/customProperties"),
            dual("vt", "officeDocument/2006/docPropsVTypes", "officeDocument/docPropsVTypes"),
            plain("mc", OOXML + "markup-compatibility/2006"),
            plain("rel", OOXML + "package/2006/relationships"),
            plain("ct", OOXML + "package/2006/content-types"),
            plain("cp", OOXML + "package/2006/metadata/core-properties"),
            plain("dc", "http://purl.org/dc/elements/1.1/"),
            plain("dcterms", "http://purl.org/dc/terms/"),
            plain("xsi", "http://www.w3.org/2001/XMLSchema-instance"),
            plain("xml", "http://www.w3.org/XML/1998/namespace"),
            plain("v", "urn:schemas-microsoft-com:vml"),
            plain("o", "urn:schemas-microsoft-com:office:office"),
            plain("w10", "urn:schemas-microsoft-com:office:word"),
            plain("wps", OFFICE + "word/2010/wordprocessingShape"),
            plain("wpg", OFFICE + "word/2010/wordprocessingGroup"),
            plain("wpc", OFFICE + "word/2010/wordprocessingCanvas"),
            plain("wpi", OFFICE + "word/2010/wordprocessingInk"),
            plain("wne", OFFICE + "word/2006/wordml"),
            extension("wp14", "word/2010/wordprocessingDrawing"),
            extension("w14", "word/2010/wordml"),
            extension("w15", "word/2012/wordml"),
            extension("w16", "word/2018/wordml"),
            extension("w16se", "word/2015/wordml/symex"),
            extension("w16cid", "word/2016/wordml/cid"),
            extension("w16cex", "word/2018/wordml/cex"),
            extension("w16sdtdh", "word/2020/wordml/sdtdatahash"),
            extension("w16du", "word/2023/wordml/word16du"));

    private static final Map<String, Known> BY_PREFIX = index(Known::prefix);
    private static final Map<String, Known> BY_URI = index(Known::uri);
    private static final Map<String, Known> BY_STRICT_URI = index(Known::strictUri);

    private Namespaces() {}

    /** Gives the key of a qualified name. */
    public static String key(String uri, String prefix, String local) {
        if (uri.isEmpty()) {
            return ":" + local;
        }
        Known known = byUri(uri);
        if (known == null) {
            return "{" + uri + "}" + prefix + ":" + local;
        }
        return known.prefix.equals("w") ? local : known.prefix + ":" + local;
    }

    /** Gives the local name in a key. */
    public static String local(String key) {
        return key.substring(key.lastIndexOf(':') + 1);
    }

    /** Gives the namespace of a key as a Strict or a Transitional file spells it; empty for none. */
    public static String uri(String key, boolean strict) {
        if (key.charAt(0) == '{') {
            return key.substring(1, key.lastIndexOf('}'));
        }
        String prefix = prefix(key);
        if (prefix.isEmpty()) {
            return "";
        }
        Known known = BY_PREFIX.get(prefix);
        if (known == null) {
            throw new IllegalArgumentException("no namespace is known for " + key);
        }
        return known.uri(strict);
    }

    /** Gives the prefix that a key prefers. */
    public static String prefix(String key) {
        int colon = key.lastIndexOf(':');
        return colon < 0 ? "w" : key.substring(key.lastIndexOf('}') + 1, colon);
    }

    /** Gives the form of a namespace URI that a Strict or a Transitional file uses. */
    public static String inDialect(String uri, boolean strict) {
        Known known = byUri(uri);
        return known == null ? uri : known.uri(strict);
    }

    static @Nullable Known byUri(String uri) {
        Known known = BY_URI.get(uri);
        return known != null ? known : BY_STRICT_URI.get(uri);
    }

    static @Nullable Known byPrefix(String prefix) {
        return BY_PREFIX.get(prefix);
    }

    private static Map<String, Known> index(Function<Known, String> key) {
        return ALL.stream().collect(Collectors.toUnmodifiableMap(key, known -> known));
    }

    private static Known dual(String prefix, String transitional, String strict) {
        return new Known(prefix, OOXML + transitional, STRICT + strict, false);
    }

    private static Known plain(String prefix, String uri) {
        return new Known(prefix, uri, uri, false);
    }

    private static Known extension(String prefix, String path) {
        return new Known(prefix, OFFICE + path, OFFICE + path, true);
    }
}
