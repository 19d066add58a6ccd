package io.github.docrange.internal.template;

import io.github.docrange.internal.field.MergeValues;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The value that names are looked up in at some place of a template, with those of the sections around it. */
final class Scope {
    /** The items of a loop, or the records of a mail merge, that are still to come. */
    private static final class Loop {
        final Iterator<?> rest;
        int taken;

        Loop(Iterator<?> rest) {
            this.rest = rest;
        }
    }

    /** A record of a mail merge, with its number among all records, also those that are left out. */
    record Numbered(int number, @Nullable Object model) {}

    private final @Nullable Scope outer;
    private final @Nullable Object value;
    private final @Nullable Loop loop;
    private final int index;
    private final int number;
    private final boolean last;

    /** Whether the items have run out, as they do on the last sheet of labels. Every name then gives null. */
    private final boolean beyondEnd;

    private Scope(
            @Nullable Scope outer,
            @Nullable Object value,
            @Nullable Loop loop,
            int index,
            int number,
            boolean last,
            boolean beyondEnd) {
        this.outer = outer;
        this.value = value;
        this.loop = loop;
        this.index = index;
        this.number = number;
        this.last = last;
        this.beyondEnd = beyondEnd;
    }

    /** Gives the scope of the first of some records. */
    static Scope ofRecords(Iterator<?> records) {
        return take(null, new Loop(records));
    }

    /** Gives the scope of a model that stands alone. */
    static Scope of(@Nullable Object model) {
        return ofRecords(Collections.singleton(model).iterator());
    }

    /** Gives the scope of the first item of a loop in this scope. */
    Scope enterLoop(Iterator<?> items) {
        return take(this, new Loop(items));
    }

    /** Gives the scope of a section in this scope whose value is one thing. */
    Scope enter(@Nullable Object inner) {
        return new Scope(this, inner, null, 0, 0, true, false);
    }

    Scope leave() {
        return Objects.requireNonNull(outer);
    }

    /** Moves the innermost loop, or else the records, on by one, and gives the scope that follows this one. */
    Scope next() {
        return loop == null ? leave().next().enter(value) : take(outer, loop);
    }

    /** Tells whether its section needs no further pass. */
    boolean isLast() {
        return last;
    }

    boolean isBeyondEnd() {
        return beyondEnd;
    }

    /** Gives the number of the record, from 1, or null if the records have run out. */
    @Nullable
    Integer recordNumber() {
        if (outer != null) {
            return outer.recordNumber();
        }
        return beyondEnd ? null : Integer.valueOf(number);
    }

    /** Tells whether a name is one that every scope answers, so that no model needs to have it. */
    static boolean isBuiltIn(String name) {
        return switch (name) {
            case ".", "@index", "@number", "@first", "@last", MergeValues.RECORD_NUMBER, MergeValues.SEQUENCE_NUMBER ->
                true;
            default -> false;
        };
    }

    /**
     * Gives the value of a name, or {@link ModelReader#MISSING}. The first part of a dotted name is sought from the inside out.
     *
     * @param loosely whether it is matched as the name of a merge field is
     */
    @Nullable
    Object find(String name, boolean loosely) {
        if (isBuiltIn(name)) {
            return name.equals(".") ? value : ofLoop(name);
        }
        // The point of an abbreviation, as in the column "Inv. No.", parts no names.
        boolean oneName = loosely || name.endsWith(".") || name.contains(". ");
        Object whole = oneName ? findOutwards(name, loosely) : ModelReader.MISSING;
        if (whole != ModelReader.MISSING) {
            return whole;
        }
        int dot = name.indexOf('.');
        Object found = findOutwards(dot < 0 ? name : name.substring(0, dot), loosely);
        while (dot >= 0 && found != null && found != ModelReader.MISSING) {
            int from = dot + 1;
            dot = name.indexOf('.', from);
            found = present(ModelReader.get(found, name.substring(from, dot < 0 ? name.length() : dot), loosely));
        }
        // docxtemplater writes this sign before the name of a value that has formatting of its own.
        return found == ModelReader.MISSING && name.startsWith("@") && !name.startsWith("@@")
                ? find(name.substring(1), loosely)
                : found;
    }

    private @Nullable Object findOutwards(String name, boolean loosely) {
        for (Scope at = this; at != null; at = at.outer) {
            if (at.beyondEnd) {
                return null;
            }
            Object found = at.value == null ? ModelReader.MISSING : ModelReader.get(at.value, name, loosely);
            if (found != ModelReader.MISSING) {
                return present(found);
            }
        }
        return ModelReader.MISSING;
    }

    private @Nullable Object ofLoop(String name) {
        if (loop == null || (outer != null && !name.startsWith("@"))) {
            return leave().ofLoop(name);
        } else if (beyondEnd) {
            return null;
        }
        return switch (name) {
            case "@index" -> Integer.valueOf(index);
            case "@number", MergeValues.SEQUENCE_NUMBER -> Integer.valueOf(index + 1);
            case MergeValues.RECORD_NUMBER -> Integer.valueOf(number);
            case "@first" -> Boolean.valueOf(index == 0);
            default -> Boolean.valueOf(last);
        };
    }

    private static Scope take(@Nullable Scope outer, Loop loop) {
        if (!loop.rest.hasNext()) {
            return new Scope(outer, null, loop, loop.taken, 0, true, true);
        }
        Object item = loop.rest.next();
        int index = loop.taken++;
        boolean last = !loop.rest.hasNext();
        return item instanceof Numbered record
                ? new Scope(outer, present(record.model), loop, index, record.number, last, false)
                : new Scope(outer, present(item), loop, index, index + 1, last, false);
    }

    private static @Nullable Object present(@Nullable Object value) {
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? Integer.valueOf(optional.getAsInt()) : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? Long.valueOf(optional.getAsLong()) : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? Double.valueOf(optional.getAsDouble()) : null;
        }
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
}
