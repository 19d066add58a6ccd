package io.github.docrange.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Leaves out of a comparison the results of fields that reach over several paragraphs, such as tables of contents. */
final class LongFields {
    /** A field by the key of its code, and the blocks between those in which it begins and ends. */
    private record Result(int code, List<Block> blocks) {}

    private LongFields() {}

    /** Removes from both lists the blocks that lie wholly in the result of a field which both have. */
    static void dropResults(List<Block> old, StoryVersion original, List<Block> now, StoryVersion revised) {
        List<Result> before = results(old, original);
        List<Result> after = results(now, revised);
        Set<Block> dropped = new HashSet<>();
        BlockAlignment.eachKept(codes(before), codes(after), (i, j) -> {
            dropped.addAll(before.get(i).blocks);
            dropped.addAll(after.get(j).blocks);
        });
        old.removeAll(dropped);
        now.removeAll(dropped);
    }

    private static int[] codes(List<Result> results) {
        return results.stream().mapToInt(Result::code).toArray();
    }

    private static List<Result> results(List<Block> blocks, StoryVersion version) {
        List<Result> results = new ArrayList<>();
        int depth = 0;
        int start = 0;
        int code = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            for (Token token : block.cutsField && block.isParagraph() ? version.tokens(block.node) : List.<Token>of()) {
                if (token.type == Token.Type.FIELD_START && token.companions.isEmpty() && depth++ == 0) {
                    start = i;
                    code = token.key;
                } else if (token.type == Token.Type.FIELD_END && token.companions.isEmpty() && depth > 0 && --depth == 0 && i > start) {
                    results.add(new Result(code, List.copyOf(blocks.subList(start + 1, i))));
                }
            }
        }
        return results;
    }
}
