package io.github.docrange.internal.model.table;

/** A rectangle of grid positions; {@code bottom} and {@code right} are exclusive. */
public record Area(int top, int left, int bottom, int right) {
    public boolean holds(Area other) {
        return top <= other.top && left <= other.left && other.bottom <= bottom && other.right <= right;
    }
}
