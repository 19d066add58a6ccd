package io.github.docrange.internal.opc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Looks for attribute values in XML without parsing it. Quoted text can give a false match, but no attribute value is
 * missed.
 */
final class AttributeValues {
    private AttributeValues() {}

    /** Gives those of the wanted strings that stand between quotes. */
    static Set<String> among(List<ByteBuffer> xml, Set<String> wanted) {
        int longest = 0;
        BitSet starts = new BitSet();
        for (String value : wanted) {
            byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
            longest = Math.max(longest, bytes.length);
            starts.set(bytes.length == 0 ? 0 : bytes[0] & 0xFF);
        }
        Set<String> found = new HashSet<>();
        byte[] value = new byte[longest + 1];
        int length = value.length;
        for (ByteBuffer chunk : xml) {
            for (int i = chunk.position(); i < chunk.limit(); i++) {
                byte b = chunk.get(i);
                if (b == '"' || b == '\'') {
                    if (length <= longest && starts.get(value[0] & 0xFF)) {
                        String candidate = new String(value, 0, length, StandardCharsets.UTF_8);
                        if (wanted.contains(candidate)) {
                            found.add(candidate);
                        }
                    }
                    length = 0;
                } else if (length <= longest) {
                    value[length++] = b;
                }
            }
        }
        return found;
    }
}
