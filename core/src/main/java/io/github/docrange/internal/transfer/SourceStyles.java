package io.github.docrange.internal.transfer;

import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.style.StyleNames;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The rule that keeps the source's look. A style of the target is used only if it comes to the same formatting, with each
 * document's defaults and theme. A copied style has the source's defaults written into it where the target's differ.
 */
final class SourceStyles implements StyleRule {
    private final Formats source;
    private final Formats target;
    private final Consumer<Node> fitting;

    /** Makes the rule, which passes all formatting that it copies through {@code fitting}. */
    SourceStyles(Formats source, Formats target, Consumer<Node> fitting) {
        this.source = source;
        this.target = target;
        this.fitting = fitting;
    }

    @Override
    public boolean standsIn(Node existing, Node style) {
        return source.lookOf(style).equals(target.lookOf(existing));
    }

    @Override
    public boolean mustRename(Node style) {
        return hasNameOfDefault(style);
    }

    /** Word takes a style with such a name for the default, and the target's own text would change with it. */
    static boolean hasNameOfDefault(Node style) {
        return StyleNames.typeWhoseDefaultIs(StyleNames.key(StyleSheet.storedName(style))) != null;
    }

    @Override
    public void adapt(Node copy, Node original) {
        fitting.accept(copy);
        if (!StyleSheet.type(original).equals("paragraph")) {
            return;
        }
        if (StyleSheet.of(source.document()).chain(original).size() == 1) {
            for (String name : List.of("pPr", "rPr")) {
                addMissing(copy, name, source.defaults(name).differencesFrom(target.defaults(name)));
            }
        }
        // A heading of Word's has its outline level from its name, which the copy may not keep.
        int level = Effective.of(source.document())
                .paragraphOfStyle(original)
                .outlineLevel()
                .orElse(ParagraphFormat.BODY_TEXT);
        if (level != ParagraphFormat.BODY_TEXT) {
            addMissing(copy, "pPr", Map.of("outlineLvl", Node.of("outlineLvl", Integer.toString(level - 1))));
        }
    }

    private void addMissing(Node style, String name, Map<String, Node> settings) {
        if (!settings.isEmpty()) {
            PropertySettings.addMissing(style.ensure(name), settings, fitting);
        }
    }
}
