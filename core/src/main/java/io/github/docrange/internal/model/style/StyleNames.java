package io.github.docrange.internal.model.style;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** The spellings of style names. Word stores some built-in names otherwise than it shows them. */
public final class StyleNames {
    private static final Pattern STORED_SMALL = Pattern.compile(
            "(heading|index) [1-9]|header|footer|caption|index heading|(footnote|endnote) (text|reference)|(line|page) number|envelope (address|return)");
    private static final Pattern CONTENTS = Pattern.compile("toc [1-9]");
    private static final Map<String, String> SHOWN = Map.of(
            "annotation text", "Comment Text",
            "annotation reference", "Comment Reference",
            "annotation subject", "Comment Subject",
            "table of figures", "Table of Figures",
            "table of authorities", "Table of Authorities");
    private static final Map<String, String> STORED = Map.of(
            "comment text", "annotation text",
            "comment reference", "annotation reference",
            "comment subject", "annotation subject");

    /** The built-in styles that are the default of their type, by key. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "normal",
            "paragraph",
            "default paragraph font",
            "character",
            "normal table",
            "table",
            "no list",
            "numbering");

    private StyleNames() {}

    /** Gives the type for the key of "Normal" or another default style, and null for any other. */
    public static @Nullable String typeWhoseDefaultIs(String key) {
        return DEFAULTS.get(key);
    }

    /** Gives a key that is the same for every spelling of a name: in any case, as stored or as Word shows it. */
    public static String key(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        return STORED.getOrDefault(key, key);
    }

    public static String shown(String stored) {
        if (CONTENTS.matcher(stored).matches()) {
            return stored.toUpperCase(Locale.ROOT);
        }
        return STORED_SMALL.matcher(stored).matches()
                ? WordUtils.capitalize(stored)
                : SHOWN.getOrDefault(stored, stored);
    }

    /** Gives the id that Word would make of a name. */
    static String idStem(String name) {
        String stem = WordUtils.capitalize(name.replaceAll("[^A-Za-z0-9]", " ")).replace(" ", "");
        return stem.isEmpty() ? "Style" : stem;
    }

    /** Gives up to three of the names that are nearest to a wrong one, if any is near. */
    public static List<String> nearest(String wrong, List<String> names) {
        String wanted = squeezed(wrong);
        int best = Math.max(1, Math.min(4, wanted.length() / 3));
        LevenshteinDistance distance = new LevenshteinDistance(best);
        Set<String> nearest = new LinkedHashSet<>();
        Set<String> holding = new LinkedHashSet<>();
        for (String name : names) {
            int apart = distance.apply(wanted, squeezed(name));
            if (apart >= 0 && apart <= best) {
                if (apart < best) {
                    nearest.clear();
                }
                best = apart;
                nearest.add(name);
            } else if (wanted.length() > 2 && squeezed(name).contains(wanted)) {
                holding.add(name);
            }
        }
        return (nearest.isEmpty() ? holding : nearest).stream().limit(3).toList();
    }

    private static String squeezed(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
