package io.github.docrange;

/**
 * What can be formatted: a range, or many at once.
 *
 * @param <T> the type itself, which every verb returns
 */
public abstract class Formattable<T extends Formattable<T>> extends Searchable {
    Formattable() {}

    abstract T self();
}
