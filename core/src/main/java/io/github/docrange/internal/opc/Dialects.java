package io.github.docrange.internal.opc;

import io.github.docrange.internal.xml.Measures;
import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells content for a Strict or a Transitional file. The writer converts namespaces by itself; this converts the names and
 * values that the two spell differently. Lengths and percentages become plain numbers, which Word reads in both.
 */
public final class Dialects {
    /** The sides that a Transitional file calls left and right, and a Strict file start and end. */
    private static final Map<String, String> TO_STRICT =
            Map.of("left", "start", "right", "end", "leftChars", "startChars", "rightChars", "endChars");

    private static final Map<String, String> TO_TRANSITIONAL =
            Map.of("start", "left", "end", "right", "startChars", "leftChars", "endChars", "rightChars");
    private static final Set<String> HOLDERS_OF_SIDES = Set.of("tblBorders", "tcBorders", "tblCellMar", "tcMar");
    private static final Set<String> ALIGNMENTS = Set.of("jc", "tab");

    /** The elements whose lengths are in half points, and those whose lengths are in twips. */
    private static final Set<String> HALF_POINTS =
            Set.copyOf(XmlText.words("sz szCs kern position hps hpsRaise hpsBaseText size"));

    private static final Set<String> TWIPS = Set.copyOf(XmlText.words("""
            pgSz pgMar cols col lnNumType spacing ind tab framePr fitText legacy object tblW tcW tblInd tblCellSpacing tblpPr
            gridCol trHeight wBefore wAfter top bottom left right start end"""));

    /** The attributes of DrawingML that are percentages, after the names of the elements that have them. */
    private static final Map<String, List<String>> PERCENTAGES = percentages("""
            a:alpha a:alphaMod a:alphaOff a:tint a:shade a:sat a:satMod a:satOff a:lum a:lumMod a:lumOff a:hueMod a:red a:redMod \
            a:redOff a:green a:greenMod a:greenOff a:blue a:blueMod a:blueOff a:spcPct a:buSzPct = :val :bright :contrast :amt
            a:srcRect a:fillRect a:fillToRect a:tileRect = :l :t :r :b
            a:scrgbClr = :r :g :b
            a:hslClr = :sat :lum
            a:gs = :pos
            a:miter = :lim
            a:alphaModFix = :amt
            a:biLevel = :thresh
            a:ds = :d :sp
            a:camera = :zoom
            a:tile a:outerShdw = :sx :sy
            a:reflection = :sx :sy :stA :stPos :endA :endPos
            a:normAutofit = :fontScale :lnSpcReduction
            a:rPr a:defRPr a:endParaRPr = :baseline
            """);

    private static final Pattern PERCENTAGE = Pattern.compile("(-?[0-9]{1,12}(?:\\.[0-9]{1,12})?)%");

    private Dialects() {}

    /** Converts the copied root of a part, with its namespace declarations. */
    static void convertRoot(Node root, boolean strict) {
        root.eachAttribute((key, value) -> {
            if (key.startsWith("xmlns:")) {
                root.set(key, Namespaces.inDialect(value, strict));
            }
        });
        convert(root, strict);
    }

    /** Converts a copy that goes from one package to another if their dialects differ, and returns it. */
    public static Node convert(Node copy, Parts from, Parts to) {
        if (from.isStrict() != to.isStrict()) {
            convert(copy, to.isStrict());
        }
        return copy;
    }

    /** Converts a copy that is in no tree yet, whichever dialect it has. */
    public static void convert(Node node, boolean strict) {
        Map<String, String> sides = strict ? TO_STRICT : TO_TRANSITIONAL;
        if (node.is("ind")) {
            node.eachAttribute((key, value) -> {
                if (sides.containsKey(key)) {
                    node.set(key, null).set(sides.get(key), value);
                }
            });
        } else if ((ALIGNMENTS.contains(node.name()) || (!strict && node.is("lvlJc")))
                && sides.containsKey(node.attr("val", ""))) {
            node.set("val", sides.get(node.attr("val", "")));
        } else if (HOLDERS_OF_SIDES.contains(node.name())) {
            node.children().forEach(side -> side.rename(sides.getOrDefault(side.name(), side.name())));
        } else if (node.is("w")) {
            convertPercentage(node, "val", 1);
        } else if (node.attr("type", "").equals("pct")) {
            convertPercentage(node, "w", 50);
        }
        if (HALF_POINTS.contains(node.name()) || TWIPS.contains(node.name())) {
            int steps = TWIPS.contains(node.name()) ? 20 : 2;
            node.eachAttribute((key, value) -> {
                Double points = value.matches("-?[0-9]+") ? null : Measures.points(value, steps);
                if (points != null) {
                    node.set(key, Math.round(points * steps));
                }
            });
        }
        PERCENTAGES.getOrDefault(node.name(), List.of()).forEach(key -> convertPercentage(node, key, 1000));
        node.children().forEach(child -> convert(child, strict));
    }

    /** Writes a percentage as a whole number of {@code steps} to the percent. */
    private static void convertPercentage(Node node, String key, int steps) {
        Matcher percentage = PERCENTAGE.matcher(node.attr(key, ""));
        if (percentage.matches()) {
            node.set(key, Math.round(Double.parseDouble(percentage.group(1)) * steps));
        }
    }

    private static Map<String, List<String>> percentages(String table) {
        Map<String, List<String>> byElement = new HashMap<>();
        for (String line : table.lines().toList()) {
            int equals = line.indexOf('=');
            List<String> keys = XmlText.words(line.substring(equals + 1));
            XmlText.words(line.substring(0, equals)).forEach(element -> byElement.put(element, keys));
        }
        return byElement;
    }
}
