package io.github.docrange.internal.model.list;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts the items of one list in document order, and can take the last ones back. */
final class Counter {
    /** The state before an item was counted, and the start overrides that the item used up. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Before(int[] numbers, int[] items, List<Long> overrides) {}

    private int[] numbers = new int[Level.COUNT];

    /** Which item last set each level's number, negated if it did so by skipping the level; or 0 to start afresh. */
    private int[] items = new int[Level.COUNT];

    private final Set<Long> overridesUsed = new HashSet<>();
    private final Deque<Before> history = new ArrayDeque<>();

    Label next(Numbering.Use use) {
        List<Level> levels = use.definition().levels();
        int own = use.level();
        Before before = new Before(numbers.clone(), items.clone(), new ArrayList<>(0));
        history.push(before);
        for (int level = 0; level <= own; level++) {
            // A level that is skipped takes its first number, and has then used it.
            boolean fresh = items[level] == 0;
            if (fresh || level == own) {
                long override = (long) use.definition().numId() * Level.COUNT + level;
                boolean overridden = levels.get(level).overridesStart() && overridesUsed.add(override);
                if (overridden) {
                    before.overrides.add(override);
                }
                numbers[level] = fresh || overridden ? levels.get(level).start() : numbers[level] + 1;
                items[level] = level == own ? history.size() : -history.size();
            }
        }
        for (int level = own + 1; level < Level.COUNT; level++) {
            if (own < levels.get(level).restartsAfter()) {
                items[level] = 0;
            }
        }
        return new Label(use, Arrays.copyOf(numbers, own + 1), Arrays.copyOf(items, own + 1));
    }

    /** Takes back the item that was counted last. */
    void undo() {
        Before before = history.pop();
        numbers = before.numbers;
        items = before.items;
        before.overrides.forEach(overridesUsed::remove);
    }
}
