package io.github.docrange.internal.model.format;

import io.github.docrange.format.Alignment;
import io.github.docrange.format.Border;
import io.github.docrange.format.Color;
import io.github.docrange.format.Length;
import io.github.docrange.format.LineSpacing;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.format.TabStop;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@code w:pPr}. */
public final class ParagraphValues {
    /** What holds where a file says nothing. */
    private static final ParagraphFormat DEFAULTS = ParagraphFormat.of()
            .alignment(Alignment.LEFT)
            .leftIndent(Length.ZERO)
            .rightIndent(Length.ZERO)
            .firstLineIndent(Length.ZERO)
            .spaceBefore(Length.ZERO)
            .spaceAfter(Length.ZERO)
            .lineSpacing(LineSpacing.SINGLE)
            .contextualSpacing(false)
            .tabStops(List.of())
            .borders(Border.NONE)
            .betweenBorder(Border.NONE)
            .shading(Color.AUTO)
            .keepWithNext(false)
            .keepTogether(false)
            .pageBreakBefore(false)
            .widowControl(true)
            .rightToLeft(false)
            .outlineLevel(ParagraphFormat.BODY_TEXT);

    private ParagraphValues() {}

    /** Gives the format that some {@code w:pPr} make, the weakest first. */
    public static ParagraphFormat of(List<Node> layers) {
        ParagraphFormat format = DEFAULTS;
        for (Node layer : layers) {
            format = over(format, layer);
        }
        return format;
    }

    /** Lays what a {@code w:pPr} says over a format. */
    static ParagraphFormat over(ParagraphFormat inherited, @Nullable Node pPr) {
        ParagraphFormat format = inherited;
        for (Node child = pPr == null ? null : pPr.first(); child != null; child = child.next()) {
            format = switch (child.name()) {
                case "keepNext" -> format.keepWithNext(child.isOn());
                case "keepLines" -> format.keepTogether(child.isOn());
                case "pageBreakBefore" -> format.pageBreakBefore(child.isOn());
                case "widowControl" -> format.widowControl(child.isOn());
                case "bidi" -> format.rightToLeft(child.isOn());
                case "contextualSpacing" -> format.contextualSpacing(child.isOn());
                case "pBdr" -> borders(format, child);
                case "shd" -> format.shading(Values.shading(child));
                case "tabs" -> tabs(format, child);
                case "spacing" -> spacing(format, child);
                case "ind" -> indents(format, child);
                case "jc" -> format.alignment(Values.alignment(child.attr("val", "")));
                case "outlineLvl" -> {
                    int level = child.intAttr("val", 9);
                    yield format.outlineLevel(level >= 0 && level < 9 ? level + 1 : ParagraphFormat.BODY_TEXT);
                }
                default -> format;
            };
        }
        return format;
    }

    private static ParagraphFormat borders(ParagraphFormat inherited, Node pBdr) {
        ParagraphFormat format = inherited;
        for (Node side : pBdr.children()) {
            Border border = Values.border(side);
            format = switch (side.name()) {
                case "top" -> format.topBorder(border);
                case "left", "start" -> format.leftBorder(border);
                case "bottom" -> format.bottomBorder(border);
                case "right", "end" -> format.rightBorder(border);
                case "between" -> format.betweenBorder(border);
                default -> format;
            };
        }
        return format;
    }

    private static ParagraphFormat tabs(ParagraphFormat format, Node tabs) {
        Map<Length, TabStop> stops = new HashMap<>();
        format.tabStops().orElse(List.of()).forEach(stop -> stops.put(stop.position(), stop));
        for (Node tab : tabs.children("tab")) {
            Length position = Values.signed(tab.attr("pos"));
            String kind = tab.attr("val", "");
            if (kind.equals("clear")) {
                stops.remove(position);
            } else {
                stops.put(
                        position,
                        new TabStop(
                                position,
                                kind.equals("end") ? TabStop.Kind.RIGHT : Values.constant(kind, TabStop.Kind.LEFT),
                                Values.constant(tab.attr("leader"), TabStop.Leader.NONE)));
            }
        }
        return format.tabStops(List.copyOf(stops.values()));
    }

    private static ParagraphFormat spacing(ParagraphFormat inherited, Node spacing) {
        ParagraphFormat format = inherited;
        String before = spacing.attr("before");
        String after = spacing.attr("after");
        String line = spacing.attr("line");
        format = before == null ? format : format.spaceBefore(Values.unsigned(before));
        format = after == null ? format : format.spaceAfter(Values.unsigned(after));
        if (line == null) {
            return format;
        }
        Length height = Values.signed(line);
        if (height.toEmu() < 0) {
            return format.lineSpacing(LineSpacing.exactly(height.times(-1)));
        }
        return format.lineSpacing(
                switch (spacing.attr("lineRule", "auto")) {
                    case "exact" -> LineSpacing.exactly(height);
                    case "atLeast" -> LineSpacing.atLeast(height);
                    default -> LineSpacing.multiple(height.toTwips() / 240.0);
                });
    }

    private static ParagraphFormat indents(ParagraphFormat inherited, Node ind) {
        ParagraphFormat format = inherited;
        String left = ind.attr("start", ind.attr("left", ""));
        String right = ind.attr("end", ind.attr("right", ""));
        String hanging = ind.attr("hanging");
        String firstLine = ind.attr("firstLine");
        format = left.isEmpty() ? format : format.leftIndent(Values.signed(left));
        format = right.isEmpty() ? format : format.rightIndent(Values.signed(right));
        if (hanging != null) {
            return format.firstLineIndent(Values.signed(hanging).times(-1));
        }
        return firstLine == null ? format : format.firstLineIndent(Values.signed(firstLine));
    }
}
