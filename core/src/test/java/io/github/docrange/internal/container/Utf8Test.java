package io.github.docrange.internal.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8Test {
    @Test
    void everyCodePointIsLegal() {
        int[] all = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.getType(c) != Character.SURROGATE)
                .toArray();
        byte[] bytes = Packages.utf8(new String(all, 0, all.length));
        assertThat(Utf8.firstIllegal(bytes, 0, bytes.length)).isEqualTo(-1);
    }

    @Test
    void anOverlongFormIsFoundWhereverTheRangesAreCut() {
        for (int at = 0; at < 99; at++) {
            byte[] bytes = new byte[100];
            bytes[at] = (byte) 0xC0;
            bytes[at + 1] = (byte) 0x80;
            for (int cut = 0; cut <= bytes.length; cut++) {
                assertThat(Math.max(Utf8.firstIllegal(bytes, 0, cut), Utf8.firstIllegal(bytes, cut, bytes.length)))
                        .isEqualTo(at);
            }
        }
    }
}
