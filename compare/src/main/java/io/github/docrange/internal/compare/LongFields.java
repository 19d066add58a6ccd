package io.github.docrange.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The fields that reach over several paragraphs of one story, cell or wrapper, such as tables of contents. */
final class LongFields {
    /** A field by the key of its code, and the indexes of the paragraphs in which it begins and ends. */
    private record Field(int code, int first, int last) {}

    private LongFields() {}

    /**
     * Lets the blocks of a field be paired only with those of a field that has the same code. A deleted and an inserted field
     * would otherwise overlap. If results are ignored, it removes the blocks inside a field that both lists have.
     */
    static void setApart(List<Block> old, StoryVersion original, List<Block> now, StoryVersion revised) {
        List<Field> before = fields(old, original);
        List<Field> after = fields(now, revised);
        before.forEach(field -> giveRoles(old, field));
        after.forEach(field -> giveRoles(now, field));
        if (original.comparison().options.ignoresFieldResults()) {
            Set<Block> dropped = new HashSet<>();
            BlockAlignment.eachKept(codes(before), codes(after), (i, j) -> {
                dropped.addAll(old.subList(before.get(i).first + 1, before.get(i).last));
                dropped.addAll(now.subList(after.get(j).first + 1, after.get(j).last));
            });
            old.removeAll(dropped);
            now.removeAll(dropped);
        }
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
