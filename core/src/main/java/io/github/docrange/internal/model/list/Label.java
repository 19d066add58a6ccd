package io.github.docrange.internal.model.list;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The label of one paragraph in a list, with the numbers of the levels above it. It never changes. */
public final class Label {
    private final ListDefinition definition;
    private final int level;
    private final int[] numbers;

    /**
     * For each level, which item of the whole list last set its number, since equal numbers may belong to different items.
     * It is negative where a deeper item skipped the level, so that no paragraph shows that number.
     */
    private final int[] items;

    private final boolean wordless;

    Label(Numbering.Use use, int[] numbers, int[] items) {
        this(use.definition(), use.level(), numbers, items, false);
    }

    private Label(ListDefinition definition, int level, int[] numbers, int[] items, boolean wordless) {
        this.definition = definition;
        this.level = level;
        this.wordless = wordless;
        this.numbers = numbers;
        this.items = items;
    }

    /** Gives the label as Word shows it. */
    public String text() {
        return text(level);
    }

    /** Gives this label with only numbers and delimiters, as the switch {@code \t} does: "1.2" for "Section 1.2". */
    public Label withoutWords() {
        return new Label(definition, level, numbers, items, true);
    }

    /** Gives the level, from 0. */
    public int level() {
        return level;
    }

    /** Gives the number at its own level. */
    public int value() {
        return numbers[level];
    }

    /** Gives the number at its own level or at one above it. */
    public int valueAt(int outerLevel) {
        return numbers[outerLevel];
    }

    public ListDefinition definition() {
        return definition;
    }

    public boolean isBullet() {
        return definition.levels().get(level).isBullet();
    }

    /** Gives what follows the label: a tab, a space or nothing. */
    public String suffix() {
        return definition.levels().get(level).suffix();
    }

    /** Gives the label without closing full stops, as the switch {@code \n} does. */
    public String number() {
        return withoutStops(text());
    }

    /** Gives the number after those of the levels above that it does not show itself, as {@code \w} does. */
    public String fullNumber() {
        return from(0);
    }

    /**
     * Gives the full number without the levels that it shares with the paragraph of a reference, as {@code \r} does.
     *
     * @param here null if that paragraph is in no list
     */
    public String relativeTo(@Nullable Label here) {
        int shared = 0;
        while (here != null
                && isInListOf(here)
                && shared < level
                && shared <= here.level
                && here.items[shared] == items[shared]) {
            shared++;
        }
        return from(shared);
    }

    /** Tells whether another label is counted in the same list. */
    public boolean isInListOf(Label other) {
        return other.definition.list() == definition.list();
    }

    private String from(int top) {
        String number = number();
        for (int above = firstShown(level) - 1; above >= top; above = firstShown(above) - 1) {
            String outer = definition.levels().get(above).isBullet() || items[above] < 0
                    ? ""
                    : text(above).strip();
            number = (number.isEmpty() || !Character.isLetterOrDigit(number.charAt(0)) ? withoutStops(outer) : outer)
                    + number;
        }
        return number;
    }

    /** Gives the outermost level whose number appears in the label of a level: 0 for the level whose label is "1.2". */
    private int firstShown(int of) {
        String pattern = definition.levels().get(of).pattern();
        return IntStream.range(0, of)
                .filter(above -> pattern.contains("%" + (above + 1)))
                .findFirst()
                .orElse(of);
    }

    private String text(int of) {
        Level own = definition.levels().get(of);
        String pattern = wordless ? own.pattern().replaceAll("[\\p{L}\\h]", "") : own.pattern();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pattern.length(); ) {
            char c = pattern.charAt(i++);
            int named = c == '%' && i < pattern.length() ? pattern.charAt(i) - '1' : -1;
            if (named < 0 || named >= Level.COUNT) {
                text.append(c);
            } else {
                i++;
                text.append(named > of ? "" : definition.levels().get(named).write(numbers[named], own.legal()));
            }
        }
        return text.toString();
    }

    private static String withoutStops(String text) {
        String stripped = text.strip();
        int end = stripped.length();
        while (end > 0 && stripped.charAt(end - 1) == '.') {
            end--;
        }
        return stripped.substring(0, end);
    }
}
