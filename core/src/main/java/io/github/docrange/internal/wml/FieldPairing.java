package io.github.docrange.internal.wml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the marks of complex fields. It is shown leaves in document order. An end mark closes the innermost open field,
 * and one that comes while no field is open belongs to none.
 *
 * @param <T> what the caller keeps for each field
 */
public final class FieldPairing<T> {
    private final List<T> open = new ArrayList<>(0);

    /**
     * Takes the next leaf, and gives the field that it begins, ends or lies directly in, or null if there is none.
     *
     * @param begin is called for a begin mark, with the field around it, and makes what is kept for the new field
     */
    public @Nullable T next(Inline.Kind kind, Function<@Nullable T, T> begin) {
        if (kind == Inline.Kind.FIELD_BEGIN) {
            open.add(begin.apply(innermost()));
        } else if (kind == Inline.Kind.FIELD_END && isOpen()) {
            return open.remove(open.size() - 1);
        }
        return innermost();
    }

    /** Tells whether a field has begun and not ended. */
    public boolean isOpen() {
        return !open.isEmpty();
    }

    /** Lists the fields that have begun and not ended, the outermost first. */
    public List<T> open() {
        return Collections.unmodifiableList(open);
    }

    /** Gives up the open fields, at a place where it is known that they never end. */
    public void abandon() {
        open.clear();
    }

    /** Lists, in order, the marks and pieces of code among some leaves whose field begins or ends outside those leaves. */
    public static <L> List<L> unpaired(List<L> leaves, Function<L, Inline.Kind> kindOf) {
        List<L> unpaired = new ArrayList<>();
        FieldPairing<Integer> pairing = new FieldPairing<>();
        for (L leaf : leaves) {
            Inline.Kind kind = kindOf.apply(leaf);
            Integer firstPart = pairing.next(kind, outer -> unpaired.size());
            if (kind == Inline.Kind.FIELD_END && firstPart != null) {
                unpaired.subList(firstPart, unpaired.size()).clear();
            } else if (kind.isFieldMarkup()) {
                unpaired.add(leaf);
            }
        }
        return unpaired;
    }

    private @Nullable T innermost() {
        return open.isEmpty() ? null : open.get(open.size() - 1);
    }
}
