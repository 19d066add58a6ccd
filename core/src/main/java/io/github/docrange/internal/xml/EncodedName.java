package io.github.docrange.internal.xml;

import java.nio.charset.StandardCharsets;

/** The bytes that stand before and after an element's content or an attribute's value, in one part. */
final class EncodedName {
    /** How often a value must come running, as the author and date of tracked changes do, for its bytes to be kept. */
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

    /** Spells the declaration of a prefix, or for an empty one of the default namespace. */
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
