package io.github.docrange.testing;

import io.github.docrange.Doc;
import io.github.docrange.notation.DocxBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link DocxBuilder} whose file can be opened as a {@link Doc}. The builder describes the methods that both have. */
public final class Fixture {
    public static final String NAMESPACES = DocxBuilder.NAMESPACES;
    public static final String REL = DocxBuilder.REL;
    public static final String LINK = DocxBuilder.LINK;

    private final DocxBuilder builder;

    private Fixture(DocxBuilder builder) {
        this.builder = builder;
    }

    public static Fixture of(String body) {
        return new Fixture(DocxBuilder.of(body));
    }

    public static Fixture ofXml(String body) {
        return new Fixture(DocxBuilder.ofXml(body));
    }

    /** Opens a document that has only a body. */
    public static Doc doc(String body) {
        return of(body).open();
    }

    public static byte[] png() {
        return DocxBuilder.png();
    }

    public static byte[] zip(Map<String, byte[]> entries) {
        return DocxBuilder.zip(entries);
    }

    public Fixture header(String content) {
        builder.header(content);
        return this;
    }

    public Fixture footer(String content) {
        builder.footer(content);
        return this;
    }

    public Fixture footnote(String content) {
        builder.footnote(content);
        return this;
    }

    public Fixture endnote(String content) {
        builder.endnote(content);
        return this;
    }

    public Fixture comment(String content) {
        builder.comment(content);
        return this;
    }

    public Fixture part(String kind, String children) {
        builder.part(kind, children);
        return this;
    }

    public Fixture entry(String name, String contentType, @Nullable String type, String id, byte[] bytes) {
        builder.entry(name, contentType, type, id, bytes);
        return this;
    }

    public Doc open() {
        return Doc.open(bytes());
    }

    public byte[] bytes() {
        return builder.bytes();
    }

    public Map<String, byte[]> entries() {
        return builder.entries();
    }
}
