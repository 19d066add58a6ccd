package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The complex fields that are open at some point, innermost first.
 *
 * @param inCode whether the point lies in the code of any of them
 * @param depth how many they are
 */
record OpenFields(@Nullable OpenFields outer, boolean inCode, int depth) {
    static final OpenFields NONE = new OpenFields(null, false, 0);

    OpenFields after(Inline.Kind kind) {
        return switch (kind) {
            case FIELD_BEGIN -> new OpenFields(this, true, depth + 1);
            case FIELD_SEPARATE -> outer == null ? this : new OpenFields(outer, outer.inCode, depth);
            case FIELD_END -> outer == null ? this : outer;
            default -> this;
        };
    }

    /**
     * Works out which fields are open at the start and at the end of every paragraph. A field that never ends is taken to
     * end with its paragraph, so that its code cannot hide the rest of the story.
     *
     * @param changed hears of each paragraph whose text may now differ
     */
    static void assign(@Nullable Para first, Consumer<Para> changed) {
        FieldPairing<Para> pairing = new FieldPairing<>();
        for (Para para = first; para != null; para = para.next) {
            Para holder = para;
            for (Inline.Kind kind : para.unpairedMarks) {
                pairing.next(kind, outer -> holder);
            }
        }
        Deque<Para> unended = new ArrayDeque<>(pairing.open());
        OpenFields open = NONE;
        for (Para para = first; para != null; para = para.next) {
            OpenFields before = open;
            boolean skipping = false;
            for (Inline.Kind kind : para.unpairedMarks) {
                if (kind == Inline.Kind.FIELD_BEGIN) {
                    skipping = unended.peekFirst() == para && unended.remove() == para;
                }
                open = skipping ? open : open.after(kind);
            }
            if (before.inCode != para.before.inCode
                    || open.inCode != para.after.inCode
                    || !para.unpairedMarks.isEmpty()) {
                changed.accept(para);
            }
            para.before = before;
            para.after = open;
        }
    }
}
