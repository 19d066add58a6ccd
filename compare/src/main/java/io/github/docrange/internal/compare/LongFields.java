package io.github.docrange.internal.compare;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The fields that reach over several paragraphs of a story, such as tables of contents. */
final class LongFields {
    /** A field by the key of its code, and the indexes of the paragraphs in which it begins and ends. */
    private record Field(int code, int first, int last) {}

    private final StoryVersion original;
    private final StoryVersion revised;
    private boolean ignoresResults;

    /** The first paragraph of each field whose blocks are left out, with the key of its code. */
    private final Map<Node, Integer> emptied = new HashMap<>();

    LongFields(StoryVersion original, StoryVersion revised) {
        this.original = original;
        this.revised = revised;
        ignoresResults = original.comparison().options.ignoresFieldResults();
    }

    /**
     * Lets the blocks of a field be paired only with those of a field that has the same code. A deleted and an inserted field
     * would otherwise overlap. If results are ignored, it removes the blocks inside a field that both lists have.
     */
    void setApart(List<Block> old, List<Block> now) {
        List<Field> before = fields(old, original);
        List<Field> after = fields(now, revised);
        before.forEach(field -> giveRoles(old, field));
        after.forEach(field -> giveRoles(now, field));
        if (ignoresResults) {
            Set<Block> dropped = new HashSet<>();
            BlockAlignment.eachKept(codes(before), codes(after), (i, j) -> {
                dropped.addAll(empty(old, before.get(i)));
                dropped.addAll(empty(now, after.get(j)));
            });
            old.removeAll(dropped);
            now.removeAll(dropped);
        }
    }

    private List<Block> empty(List<Block> blocks, Field field) {
        emptied.put(blocks.get(field.first).node, field.code);
        return blocks.subList(field.first + 1, field.last);
    }

    /**
     * Tells whether a field whose blocks were left out is deleted or inserted after all, as when it has moved. They must go with
     * it, so the story must be planned again, and no blocks are left out then.
     */
    boolean needNewPlan(List<Passage> passages) {
        boolean needed = !emptied.isEmpty()
                && passages.stream()
                        .anyMatch(passage -> changesEmptied(passage.oldBlocks, passage.old)
                                || changesEmptied(passage.newBlocks, passage.now));
        ignoresResults = false;
        emptied.clear();
        return needed;
    }

    private boolean changesEmptied(List<Block> blocks, List<Token> tokens) {
        return blocks.stream()
                .map(block -> emptied.get(block.node))
                .filter(Objects::nonNull)
                .anyMatch(code -> tokens.stream().anyMatch(token -> token.key == code && token.partner == null));
    }

    private static void giveRoles(List<Block> blocks, Field field) {
        for (int i = field.first; i <= field.last; i++) {
            String place = i == field.first ? "start" : i == field.last ? "end" : "inside";
            blocks.set(i, blocks.get(i).as(" " + place + " of field " + field.code));
        }
    }

    private static int[] codes(List<Field> fields) {
        return fields.stream().mapToInt(Field::code).toArray();
    }

    private static List<Field> fields(List<Block> blocks, StoryVersion version) {
        List<Field> fields = new ArrayList<>();
        int depth = 0;
        int start = 0;
        int code = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            for (Token token : block.cutsField && block.isParagraph() ? version.tokens(block.node) : List.<Token>of()) {
                if (token.type == Token.Type.FIELD_START && token.companions.isEmpty() && depth++ == 0) {
                    start = i;
                    code = token.key;
                } else if (token.type == Token.Type.FIELD_END
                        && token.companions.isEmpty()
                        && depth > 0
                        && --depth == 0
                        && i > start) {
                    fields.add(new Field(code, start, i));
                }
            }
        }
        return fields;
    }
}
