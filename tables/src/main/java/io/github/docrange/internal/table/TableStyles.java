package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.format.FormatWriter;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.table.CellFormat;
import io.github.docrange.table.StyleOption;
import io.github.docrange.table.TablePart;
import io.github.docrange.table.TableStyle;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Defines table styles, applies them, and sets the switches for their conditional parts. */
public final class TableStyles {
    /** How {@code w:tblLook} spells a switch; the two for bands are on when they are absent. */
    private record Switch(StyleOption option, String attribute, int bit) {
        boolean isInverted() {
            return attribute.startsWith("no");
        }
    }

    private static final List<Switch> SWITCHES = List.of(
            new Switch(StyleOption.HEADER_ROW, "firstRow", 0x20),
            new Switch(StyleOption.TOTAL_ROW, "lastRow", 0x40),
            new Switch(StyleOption.FIRST_COLUMN, "firstColumn", 0x80),
            new Switch(StyleOption.LAST_COLUMN, "lastColumn", 0x100),
            new Switch(StyleOption.BANDED_ROWS, "noHBand", 0x200),
            new Switch(StyleOption.BANDED_COLUMNS, "noVBand", 0x400));

    private static final List<TableStyle> PRESETS = List.of(
            TableStyle.LIGHT_GRID, TableStyle.BANDED, TableStyle.LINED, TableStyle.ACADEMIC, TableStyle.MINIMAL);

    private TableStyles() {}

    /** Defines a style, in place of any table style of its name, and gives its id. */
    public static String define(Document document, TableStyle style) {
        return document.atomic(() -> {
            StyleSheet sheet = StyleSheet.of(document);
            Node old = sheet.byName(style.name());
            Node definition = definition(document, style);
            if (old == null) {
                return StyleDefinitions.of(document).add(definition).attr("styleId", "");
            }
            requireTableStyle(old, style.name());
            // A Strict file may spell its sides and lengths in either way.
            Node stored = old.copy();
            Dialects.convert(stored, document.parts().isStrict());
            if (!stored.children().toString().equals(definition.children().toString())) {
                document.refuseIfTracking("redefine the table style \"" + style.name() + "\"");
                old.clear();
                definition.children().forEach(old::append);
            }
            return old.attr("styleId", "");
        });
    }

    /** Gives the id of the table style of a name, making a preset or a built-in one on first use. */
    public static String id(Document document, String name) {
        StyleSheet sheet = StyleSheet.of(document);
        for (TableStyle preset : PRESETS) {
            if (preset.name().equalsIgnoreCase(name) && sheet.byName(name) == null) {
                return define(document, preset);
            }
        }
        if (sheet.byName(name) == null && !StyleDefinitions.isMadeOnUse(name)) {
            Set<String> known = new TreeSet<>(List.of("Table Grid"));
            PRESETS.forEach(preset -> known.add(preset.name()));
            sheet.all().stream()
                    .filter(style -> StyleSheet.type(style).equals("table"))
                    .forEach(style -> known.add(StyleSheet.name(style)));
            throw new DocException("The document has no table style named \"" + name + "\". Choose from "
                    + String.join(", ", known) + ", define a TableStyle, or copy the look of a table that has it."
                    + " A style of Word's gallery is in a file only once it has been used there.");
        }
        String id = StyleDefinitions.of(document).id(name);
        requireTableStyle(Objects.requireNonNull(sheet.byId(id)), name);
        return id;
    }

    /** Gives tables a style, and removes the borders and shading of their own and of their cells, which would hide it. */
    public static void apply(Document document, List<Grid> grids, Supplier<String> style) {
        document.atomically(() -> {
            String id = style.get();
            for (Grid grid : EditProgress.of(document, grids)) {
                PropertyEdits.change(
                        document,
                        grid.node(),
                        "tblPr",
                        format -> format.drop("tblBorders").drop("shd").put(Node.of("tblStyle", id)));
                for (GridRow row : EditProgress.of(document, grid.everyRow())) {
                    PropertyEdits.change(
                            document,
                            row.node,
                            "tblPrEx",
                            format -> format.drop("tblBorders").drop("shd"));
                    for (Node cell : Blocks.parts(row.node, "tc")) {
                        if (cell.child("tcPr") != null) {
                            PropertyEdits.change(
                                    document,
                                    cell,
                                    "tcPr",
                                    format -> format.drop("tcBorders").drop("shd"));
                        }
                    }
                }
            }
        });
    }

    public static Optional<String> name(Grid grid) {
        return Optional.ofNullable(grid.node().val("tblPr", "tblStyle"))
                .map(StyleSheet.of(grid.document())::byId)
                .map(style -> style.val("name"));
    }

    public static Set<StyleOption> options(Grid grid) {
        Node look = Objects.requireNonNullElse(grid.node().at("tblPr", "tblLook"), Node.of("tblLook", "04A0"));
        String hex = look.attr("val", "0");
        int bits = hex.matches("\\p{XDigit}{1,4}") ? Integer.parseInt(hex, 16) : 0;
        Set<StyleOption> options = EnumSet.noneOf(StyleOption.class);
        for (Switch each : SWITCHES) {
            if (Node.isTrue(look.attr(each.attribute, (bits & each.bit) != 0 ? "1" : "0")) != each.isInverted()) {
                options.add(each.option);
            }
        }
        return Collections.unmodifiableSet(options);
    }

    public static void options(Grid grid, Collection<StyleOption> options) {
        Document document = grid.document();
        document.atomically(() ->
                PropertyEdits.change(document, grid.node(), "tblPr", format -> format.put(look(document, options))));
    }

    static Node look(Document document, Collection<StyleOption> options) {
        Node look = Node.of("tblLook");
        int bits = 0;
        for (Switch each : SWITCHES) {
            boolean set = options.contains(each.option) != each.isInverted();
            look.set(each.attribute, set ? "1" : "0");
            bits |= set ? each.bit : 0;
        }
        return document.parts().isStrict() ? look : look.set("val", String.format(Locale.ROOT, "%04X", bits));
    }

    private static void requireTableStyle(Node style, String name) {
        if (!style.attr("type", "paragraph").equals("table")) {
            throw new DocException(
                    "\"" + name + "\" is a " + style.attr("type", "paragraph") + " style, not a table style.");
        }
    }

    private static Node definition(Document document, TableStyle style) {
        Node definition = Node.of("style", Node.of("name", style.name()))
                .set("type", "table")
                .set("customStyle", "1");
        if (!style.name().equalsIgnoreCase("Normal Table")) {
            definition.add(Node.of("basedOn", StyleDefinitions.of(document).id("Normal Table")));
        }
        definition.add(Node.of("uiPriority", "59"));
        for (TablePart part : TablePart.values()) {
            boolean whole = part == TablePart.WHOLE_TABLE;
            Node holder = whole ? definition : Node.of("tblStylePr").set("type", condition(part));
            CellFormat format = style.cellFormat(part);
            FormatWriter.paragraph(
                    holder.ensure("pPr"),
                    style.paragraphFormat(part),
                    document.parts().isStrict());
            FormatWriter.styleFont(holder.ensure("rPr"), style.font(part));
            Node cell = holder.ensure("tcPr");
            CellFormats.fill(document, cell, format);
            if (whole) {
                cell.drop("tcMar");
                Node table = holder.add(
                        Node.of("tblPr", Node.of("tblStyleRowBandSize", "1"), Node.of("tblStyleColBandSize", "1")));
                CellFormats.frame(document, table, format);
            } else {
                CellFormats.borders(document, cell, "tcBorders", format.borders());
            }
            Stream.of("pPr", "rPr", "tcPr")
                    .filter(name -> holder.ensure(name).first() == null)
                    .forEach(holder::drop);
            if (!whole && holder.first() != null) {
                definition.add(holder);
            }
        }
        return definition;
    }

    private static String condition(TablePart part) {
        return switch (part) {
            case WHOLE_TABLE -> "wholeTable";
            case FIRST_ROW -> "firstRow";
            case LAST_ROW -> "lastRow";
            case FIRST_COLUMN -> "firstCol";
            case LAST_COLUMN -> "lastCol";
            case ODD_ROWS -> "band1Horz";
            case EVEN_ROWS -> "band2Horz";
            case ODD_COLUMNS -> "band1Vert";
            case EVEN_COLUMNS -> "band2Vert";
        };
    }
}
