package io.github.docrange.internal.container;

import java.nio.ByteBuffer;

/**
 * Finds the invalid UTF-8 that the XML parser would decode without complaint: overlong forms, and code points above
 * U+10FFFF. They would put characters in the text that cannot be saved. The parser itself reports all other invalid bytes.
 */
final class Utf8 {
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int BLOCK = 4 * Long.BYTES;

    private Utf8() {}

    /**
     * Gives the index of the first byte of an illegal sequence whose second byte lies in a range, or -1. No byte from
     * {@code to} on is read, so consecutive ranges can be checked as they arrive.
     */
    static int firstIllegal(byte[] bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        int at = from;
        // Markup is ASCII, so most blocks are passed with one test.
        for (; at <= to - BLOCK; at += BLOCK) {
            long all = words.getLong(at) | words.getLong(at + 8) | words.getLong(at + 16) | words.getLong(at + 24);
            int illegal = (all & HIGH_BITS) == 0 ? -1 : bytewise(bytes, at, at + BLOCK);
            if (illegal >= 0) {
                return illegal;
            }
        }
        return bytewise(bytes, at, to);
    }

    private static int bytewise(byte[] bytes, int from, int to) {
        for (int at = Math.max(1, from); at < to; at++) {
            if (bytes[at] < 0 && isIllegal(bytes[at - 1] & 0xFF, bytes[at] & 0xFF)) {
                return at - 1;
            }
        }
        return -1;
    }

    private static boolean isIllegal(int first, int second) {
        return switch (first) {
            case 0xC0, 0xC1 -> true;
            case 0xE0 -> second < 0xA0;
            case 0xF0 -> second < 0x90;
            case 0xF4 -> second >= 0x90;
            default -> first > 0xF4;
        };
    }
}
