package io.github.docrange.internal.diff;

/** The items of one side of a diff. */
interface DiffItems {
    int count();

    /** Gives where an item starts, or for {@link #count} where the last ends. */
    int start(int item);

    /** Gives a value that is equal for items that are the same. */
    Object get(int item);

    default boolean same(int item, DiffItems others, int other) {
        return get(item).equals(others.get(other));
    }
}
