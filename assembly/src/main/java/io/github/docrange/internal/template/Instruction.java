package io.github.docrange.internal.template;

import io.github.docrange.assembly.MissingValue;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.field.MergeCondition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What rendering does at a marker.
 *
 * @param mergeNames the names of the merge fields that the tag's field is or holds
 * @param condition the comparison of a NEXTIF or SKIPIF field
 */
record Instruction(
        Tag tag, List<String> mergeNames, @Nullable MergeCondition condition) {
    Instruction(Tag tag) {
        this(tag, List.of(), null);
    }

    /** Lists the names that it looks up in the model. */
    List<String> names() {
        return tag.kind() == Tag.Kind.VALUE || tag.kind().opensSection() ? List.of(tag.name()) : mergeNames;
    }

    /** Looks up the values of its merge fields, and puts those that the model has into a map. Null counts as empty. */
    void addMergeValues(Scope scope, Map<String, Object> values) {
        for (String name : mergeNames) {
            Object value;
            try {
                value = scope.find(name, true);
            } catch (DocException e) {
                throw tag.failure(e);
            }
            if (value != ModelReader.MISSING) {
                values.put(name, value == null ? "" : value);
            }
        }
    }

    /** Tells whether its condition holds, or it has none. */
    boolean holds(Scope scope, MissingValue missing) {
        if (condition == null) {
            return true;
        }
        Map<String, Object> values = new HashMap<>();
        addMergeValues(scope, values);
        for (String name : mergeNames) {
            if (missing == MissingValue.ERROR && !values.containsKey(name)) {
                throw lacking(name);
            }
        }
        return condition.holds(values);
    }

    DocException lacking(String name) {
        return tag.failure(
                "the model has no value for \"" + name + "\". TemplateOptions.withMissingValue can allow that");
    }
}
