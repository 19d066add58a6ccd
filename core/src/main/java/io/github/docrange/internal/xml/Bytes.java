package io.github.docrange.internal.xml;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Collects UTF-8 output as a list of buffers. Long ranges of existing bytes are referred to and not copied. */
final class Bytes {
    private static final int WORTH_SHARING = 1024;
    private static final int LARGEST_BUFFER = 1 << 18;

    /** The ASCII characters that are never escaped. */
    private static final boolean[] PLAIN = new boolean[128];

    static {
        for (char c = 0; c < PLAIN.length; c++) {
            PLAIN[c] = entity(c, true).isEmpty();
        }
    }

    private final List<ByteBuffer> chunks = new ArrayList<>();
    private byte[] buffer = new byte[2048];
    private int from;
    private int to;

    private byte[] shared = buffer;
    private int sharedFrom;
    private int sharedTo;

    /** Adds a range of existing bytes, which must never change. Adjacent ranges of one array are joined. */
    Bytes span(byte[] bytes, int start, int end) {
        if (bytes != shared || start != sharedTo) {
            settleShared();
            shared = bytes;
            sharedFrom = start;
        }
        sharedTo = end;
        return this;
    }

    Bytes ascii(String text) {
        room(text.length());
        for (int i = 0; i < text.length(); i++) {
            buffer[to++] = (byte) text.charAt(i);
        }
        return this;
    }

    Bytes raw(String text) {
        return raw(text.getBytes(StandardCharsets.UTF_8));
    }

    Bytes raw(byte[] bytes) {
        room(bytes.length);
        System.arraycopy(bytes, 0, buffer, to, bytes.length);
        to += bytes.length;
        return this;
    }

    Bytes ascii(char c) {
        room(1);
        buffer[to++] = (byte) c;
        return this;
    }

    Bytes escaped(String text, boolean inAttribute) {
        room(text.length());
        byte[] into = buffer;
        int plain = 0;
        for (int at = to; plain < text.length(); plain++) {
            char c = text.charAt(plain);
            if (c >= PLAIN.length || !PLAIN[c]) {
                break;
            }
            into[at++] = (byte) c;
        }
        to += plain;
        return plain == text.length() ? this : encoded(text, plain, inAttribute);
    }

    private Bytes encoded(String text, int start, boolean inAttribute) {
        int clean = start;
        for (int i = start; i < text.length(); i++) {
            String entity = entity(text.charAt(i), inAttribute);
            if (!entity.isEmpty()) {
                raw(text.substring(clean, i)).ascii(entity);
                clean = i + 1;
            }
        }
        return raw(text.substring(clean));
    }

    private static String entity(char c, boolean inAttribute) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\r' -> "&#13;";
            case '"' -> inAttribute ? "&quot;" : "";
            case '\n' -> inAttribute ? "&#10;" : "";
            case '\t' -> inAttribute ? "&#9;" : "";
            default -> "";
        };
    }

    /** Drops what has been collected and not yet given. */
    void clear() {
        chunks.clear();
        sharedFrom = sharedTo;
        to = from;
    }

    /** Gives all that was collected, and starts anew. */
    List<ByteBuffer> take() {
        settleShared();
        settleOwn();
        List<ByteBuffer> all = new ArrayList<>(chunks);
        chunks.clear();
        return all;
    }

    /** Gives all that was collected as one array, and starts anew. */
    byte[] toArray() {
        List<ByteBuffer> all = take();
        int size = 0;
        for (ByteBuffer chunk : all) {
            size += chunk.remaining();
        }
        ByteBuffer joined = ByteBuffer.wrap(new byte[size]);
        all.forEach(joined::put);
        from = 0;
        to = 0;
        return joined.array();
    }

    private void room(int more) {
        if (sharedTo > sharedFrom) {
            settleShared();
        }
        if (to + more > buffer.length) {
            settleOwn();
            buffer = new byte[Math.max(more, Math.min(LARGEST_BUFFER, buffer.length * 2))];
            from = 0;
            to = 0;
        }
    }

    private void settleShared() {
        int start = sharedFrom;
        int length = sharedTo - start;
        sharedFrom = sharedTo;
        if (length >= WORTH_SHARING) {
            settleOwn();
            chunks.add(ByteBuffer.wrap(shared, start, length).slice());
        } else if (length > 0) {
            room(length);
            System.arraycopy(shared, start, buffer, to, length);
            to += length;
        }
    }

    private void settleOwn() {
        if (to > from) {
            chunks.add(ByteBuffer.wrap(buffer, from, to - from).slice());
            from = to;
        }
    }
}
