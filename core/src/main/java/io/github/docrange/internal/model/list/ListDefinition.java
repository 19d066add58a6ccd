package io.github.docrange.internal.model.list;

import java.util.List;

/**
 * A {@code w:num} with its links followed and its overrides applied.
 *
 * @param list the id of the {@code w:abstractNum}; all definitions that share it count on from one another
 * @param levels nine of them, with {@link Level#ABSENT} for those not defined
 */
public record ListDefinition(int numId, int list, List<Level> levels) {
    public boolean defines(int level) {
        return level >= 0 && level < Level.COUNT && !levels.get(level).equals(Level.ABSENT);
    }
}
