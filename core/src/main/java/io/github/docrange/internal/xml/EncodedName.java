package io.github.docrange.internal.xml;

import java.nio.charset.StandardCharsets;

/**
 * The markup of one element or attribute name, encoded once for a part: the bytes before and after the content or
 * value.
 */
final class EncodedName {
    /**
     * After an attribute has had the same value this many times in a row, its encoded bytes are cached. This pays off
     * for the author and date of tracked changes.
     */
    private static final int WORTH_KEEPING = 16;

    /** An element's start tag up to its attributes, or an attribute up to its value. */
    final byte[] opening;

    final byte[] closing;

    private String lastValue = "";
    private int repeats;

    /** The whole attribute, while {@link #repeats} is {@link #WORTH_KEEPING}. */
    private byte[] kept = {};

    private EncodedName(String opening, String closing) {
        this.opening = opening.getBytes(StandardCharsets.UTF_8);
        this.closing = closing.getBytes(StandardCharsets.UTF_8);
    }

    static EncodedName ofElement(String name) {
        return new EncodedName("<" + name, "</" + name + ">");
    }

    static EncodedName ofAttribute(String name) {
        return new EncodedName(" " + name + "=\"", "\"");
    }

    /** Encodes the attribute that declares a prefix, or the default namespace if the prefix is empty. */
    static EncodedName ofDeclaration(String prefix) {
        return ofAttribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix);
    }

    void writeAttribute(String value, Bytes out) {
        if (!value.equals(lastValue)) {
            lastValue = value;
            repeats = 0;
        }
        if (repeats == WORTH_KEEPING) {
            out.raw(kept);
            return;
        }
        encode(value, out);
        if (++repeats == WORTH_KEEPING) {
            kept = encode(value, new Bytes()).toArray();
        }
    }

    private Bytes encode(String value, Bytes out) {
        return out.raw(opening).escaped(value, true).raw(closing);
    }
}
