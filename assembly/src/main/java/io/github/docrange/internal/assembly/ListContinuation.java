package io.github.docrange.internal.assembly;

import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.list.Level;
import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.style.StyleNames;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the lists of a source that count on from lists which stand before it in the target. */
final class ListContinuation {
    private static final Pattern NUMBER_IN_NAME = Pattern.compile("\\s*\\d*( \\(\\d+\\))*$");

    private ListContinuation() {}

    /**
     * Gives, for the id of each {@code w:abstractNum} of the source that counts on, the target's list. Of the source's lists that
     * have the same kind of labels only the first does.
     *
     * @param all false for only the headings that their styles number from 1
     */
    static Map<Integer, ListDefinition> choose(Document source, BlockGap gap, boolean all) {
        Map<String, Integer> wanted = new HashMap<>();
        Set<Integer> seen = new HashSet<>();
        for (Para para = source.body().first(); para != null; para = para.next()) {
            Numbering.Use use = numberedUse(source, para);
            String kind = use == null || !seen.add(use.definition().list()) ? null : kindOf(source, para, use, all);
            if (use != null && kind != null && (all || startsByStyle(para, use))) {
                wanted.putIfAbsent(kind, use.definition().list());
            }
        }
        Map<Integer, ListDefinition> continued = new HashMap<>();
        Document target = gap.story().document();
        for (Para para = gap.position() == 0 ? null : gap.story().paraAt(gap.position() - 1);
                para != null && !wanted.isEmpty();
                para = para.previous()) {
            Numbering.Use use = numberedUse(target, para);
            Integer list = use == null ? null : wanted.remove(kindOf(target, para, use, all));
            if (use != null && list != null) {
                continued.put(list, use.definition());
            }
        }
        return continued;
    }

    private static Numbering.@Nullable Use numberedUse(Document document, Para para) {
        Numbering numbering = Numbering.of(document);
        Numbering.Use use = para.mark() != 0 && numbering.mayNumber(para.node()) ? numbering.use(para.role()) : null;
        return use == null || use.format().isBullet() ? null : use;
    }

    /** Describes the labels of a list's top level, and for headings the family of their styles. Gives null for a list that is left out. */
    private static @Nullable String kindOf(Document document, Para para, Numbering.Use use, boolean all) {
        Level top = use.definition().levels().get(use.definition().defines(0) ? 0 : use.level());
        String labels = top.format() + " " + top.pattern();
        Node style = Effective.of(document).paragraphStyle(para);
        if (style == null || Effective.of(document).outlineLevel(para) == ParagraphFormat.BODY_TEXT) {
            return all ? labels : null;
        }
        return labels + " "
                + NUMBER_IN_NAME
                        .matcher(StyleNames.key(StyleSheet.storedName(style)))
                        .replaceFirst("");
    }

    private static boolean startsByStyle(Para para, Numbering.Use use) {
        return para.role().child("numPr") == null
                && use.definition().levels().stream().allMatch(level -> level.start() <= 1 && !level.overridesStart());
    }
}
