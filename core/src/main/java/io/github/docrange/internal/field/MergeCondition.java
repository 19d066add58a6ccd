package io.github.docrange.internal.field;

import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.wml.CodeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The comparison of a NEXTIF or SKIPIF field, read once so that it can be tried on many records. It is immutable. */
public final class MergeCondition {
    private final String left;
    private final String operator;
    private final String right;
    private final List<String> names = new ArrayList<>();

    private MergeCondition(FieldSite site) {
        left = withNames(site, 0);
        operator = site.words().argument(1);
        right = withNames(site, 2);
    }

    /** Reads the comparison of a field, or gives null if it has none. */
    public static @Nullable MergeCondition of(FieldSite site) {
        return FieldComparison.isOperator(site.words().argument(1)) ? new MergeCondition(site) : null;
    }

    /** Lists the names of the merge fields in it. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** Tells whether it holds for some values. One that is absent counts as empty. */
    public boolean holds(Map<String, ?> values) {
        MergeValues data = new MergeValues(values);
        return FieldComparison.holds(filled(left, data), operator, filled(right, data));
    }

    /** Gives an argument in which each merge field stands as the index of its name, and any other field as its stored result. */
    private String withNames(FieldSite site, int index) {
        return site.resolve(site.words().argument(index), nested -> {
            String name = MergeValues.nameOf(nested);
            if (name == null) {
                return nested.result();
            }
            names.add(name);
            return "" + CodeSyntax.OPEN + (names.size() - 1) + CodeSyntax.CLOSE;
        });
    }

    private String filled(String operand, MergeValues data) {
        return Pattern.compile(CodeSyntax.OPEN + "([0-9]+)" + CodeSyntax.CLOSE)
                .matcher(operand)
                .replaceAll(hit -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(data.text(names.get(Integer.parseInt(hit.group(1)))), "")));
    }
}
