package io.github.docrange.internal.model.list;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts the items of one list, in document order. */
final class Counter {
    private final int[] numbers = new int[Level.COUNT];

    /** Which item last set each level's number, or 0 where the level is to start afresh. */
    private final int[] items = new int[Level.COUNT];

    private final Set<Long> overridesUsed = new HashSet<>();
    private int count;

    Label next(Numbering.Use use) {
        List<Level> levels = use.definition().levels();
        int own = use.level();
        count++;
        for (int level = 0; level <= own; level++) {
            // A level that is skipped takes its first number, and has then used it.
            boolean fresh = items[level] == 0;
            if (fresh || level == own) {
                boolean overridden = levels.get(level).overridesStart()
                        && overridesUsed.add((long) use.definition().numId() * Level.COUNT + level);
                numbers[level] = fresh || overridden ? levels.get(level).start() : numbers[level] + 1;
                items[level] = count;
            }
        }
        for (int level = own + 1; level < Level.COUNT; level++) {
            if (own < levels.get(level).restartsAfter()) {
                items[level] = 0;
            }
        }
        return new Label(use, Arrays.copyOf(numbers, own + 1), Arrays.copyOf(items, own + 1));
    }
}
