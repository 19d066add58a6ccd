package io.github.docrange.internal.field;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.text.Picture;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of a merge by name, whatever its case. It notes the names that were asked for and have no value. */
public final class MergeValues {
    /** The name of the value for MERGEREC. No document can spell it, so no merge field has it. */
    public static final String RECORD_NUMBER = "\0MERGEREC";

    /** The name of the value for MERGESEQ. */
    public static final String SEQUENCE_NUMBER = "\0MERGESEQ";

    private final Map<String, ?> data;
    private final Map<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> missing = new LinkedHashSet<>();

    /** Wraps a map, which must be complete before the merge starts. */
    public MergeValues(Map<String, ?> data) {
        this.data = data;
    }

    /** Gives the name of the value that a field shows in a merge, or null if it shows none. */
    public static @Nullable String nameOf(FieldSite site) {
        return switch (site.type()) {
            case "MERGEFIELD" -> site.words().argument(0);
            case "MERGEREC" -> RECORD_NUMBER;
            case "MERGESEQ" -> SEQUENCE_NUMBER;
            default -> null;
        };
    }

    /** Tells whether a field takes part in this merge. The numbers of the record do only if they were given. */
    boolean fills(FieldSite site) {
        String name = nameOf(site);
        return name != null && (site.type().equals("MERGEFIELD") || data.containsKey(name));
    }

    /** Lists the names that a merge has asked for in vain. */
    public List<String> missingNames() {
        return List.copyOf(missing);
    }

    /** Gives a name's value if that is a picture or the bytes of one, and else null. */
    @Nullable
    Picture picture(String name) {
        Object value = get(name);
        return value instanceof byte[] bytes ? Picture.of(bytes) : value instanceof Picture picture ? picture : null;
    }

    /** Gives a name's value as text, or null if it has none. A value that has no text of its own is refused. */
    @Nullable
    String text(String name) {
        Object value = get(name);
        if (value == null) {
            missing.add(name);
            return null;
        } else if (value instanceof Picture || value instanceof byte[]) {
            throw Uncomputable.because("the value of \"" + name + "\" is a picture, and text is needed here");
        }
        return naming(name, () -> {
            if (hasNoText(value)) {
                throw new DocException("A " + value.getClass().getSimpleName()
                        + " has no text to show: give a string, a number, a date or a Picture.");
            }
            boolean exponent = value instanceof Number && value.toString().matches("-?[0-9.]+E[-+]?[0-9]{1,2}");
            return FieldEdits.checked(exponent ? new BigDecimal(value.toString()).toPlainString() : Dates.text(value));
        });
    }

    /** Does work on a value, and adds its name to a refusal. */
    static <T> T naming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (DocException e) {
            throw new DocException("Cannot merge the value of \"" + name + "\". " + e.getMessage());
        }
    }

    private @Nullable Object get(String name) {
        if (keys.isEmpty()) {
            data.keySet().forEach(key -> keys.putIfAbsent(key, key));
        }
        return data.get(data.containsKey(name) ? name : keys.getOrDefault(name, name));
    }

    /**
     * Tells whether a value holds other values, or has only a {@code toString} that is meant for programmers: that of {@code
     * Object}, that of a record, or that of one of this library's handles.
     */
    public static boolean hasNoText(Object value) {
        if (value instanceof CharSequence || value instanceof Number || value instanceof Enum) {
            return false;
        }
        Class<?> type = value.getClass();
        if (value instanceof Collection
                || value instanceof Map
                || value instanceof Optional
                || value instanceof ByteBuffer
                || (type.getPackageName().equals("io.github.docrange") && type.getEnclosingClass() == null)) {
            return true;
        }
        String text = value.toString();
        return text == null
                || text.equals(type.getName() + "@" + Integer.toHexString(value.hashCode()))
                || (type.isRecord() && text.startsWith(type.getSimpleName() + "["));
    }
}
