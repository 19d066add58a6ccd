package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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
        assign(first, null, NONE, unended, changed);
    }

    /**
     * Tells whether the marks of some paragraphs pair up among themselves, with no other marks between them. Such marks come with
     * pasted text and go with an unlinked field, and neither changes what is open outside these paragraphs.
     */
    static boolean pairAmongThemselves(List<Para> marked) {
        int depth = 0;
        Para para = marked.isEmpty() ? null : marked.get(0);
        for (Para wanted : marked) {
            while (para != null && para.unpairedMarks.isEmpty()) {
                para = para.next;
            }
            if (para != wanted) {
                return false;
            }
            for (Inline.Kind kind : wanted.unpairedMarks) {
                if (depth == 0 && kind != Inline.Kind.FIELD_BEGIN) {
                    return false;
                }
                depth += kind == Inline.Kind.FIELD_BEGIN ? 1 : kind == Inline.Kind.FIELD_END ? -1 : 0;
            }
            para = wanted.next;
        }
        return depth == 0;
    }

    /** Works out the open fields only from the first to the last of some paragraphs, which have gained or lost such marks. */
    static void assignAmong(List<Para> paragraphs, Consumer<Para> changed) {
        if (!paragraphs.isEmpty()) {
            Para first = paragraphs.get(0);
            assign(first, paragraphs.get(paragraphs.size() - 1).next, first.before, new ArrayDeque<>(), changed);
        }
    }

    private static void assign(
            @Nullable Para first, @Nullable Para end, OpenFields atFirst, Deque<Para> unended, Consumer<Para> changed) {
        OpenFields open = atFirst;
        for (Para para = first; para != null && para != end; para = para.next) {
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
