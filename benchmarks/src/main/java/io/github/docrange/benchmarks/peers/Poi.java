package io.github.docrange.benchmarks.peers;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.PositionInParagraph;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;

/** Hand-written POI. It never indexes into XMLBeans' lists, which would be quadratic. */
public final class Poi {
    private Poi() {}

    public static XWPFDocument open(Path file) throws IOException {
        return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    public static void replace(Path in, Path out, String old, String replacement) throws IOException {
        try (XWPFDocument document = open(in)) {
            for (XWPFParagraph paragraph : paragraphs(document)) {
                SplitText.replace(texts(paragraph), CTText::getStringValue, Poi::setText, old, replacement);
            }
            save(document, out);
        }
    }

    /** Counts the paragraphs in which POI's own search finds a text. */
    public static int search(List<XWPFParagraph> paragraphs, String text) {
        int found = 0;
        for (XWPFParagraph paragraph : paragraphs) {
            if (paragraph.searchText(text, new PositionInParagraph()) != null) {
                found++;
            }
        }
        return found;
    }

    public static void writeTable(List<List<String>> rows, Path out) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            int columns = rows.get(0).size();
            XWPFTable table = document.createTable(rows.size(), columns);
            CTTblGrid grid = table.getCTTbl().addNewTblGrid();
            for (int i = 0; i < columns; i++) {
                grid.addNewGridCol().setW(BigInteger.valueOf(9000 / columns));
            }
            Iterator<List<String>> data = rows.iterator();
            for (XWPFTableRow row : table.getRows()) {
                Iterator<String> values = data.next().iterator();
                for (XWPFTableCell cell : row.getTableCells()) {
                    cell.setText(values.next());
                }
            }
            document.createParagraph();
            save(document, out);
        }
    }

    /** Lists the paragraphs of a body and of its tables. */
    public static List<XWPFParagraph> paragraphs(IBody body) {
        List<XWPFParagraph> all = new ArrayList<>(body.getParagraphs());
        for (XWPFTable table : body.getTables()) {
            for (XWPFTableRow row : table.getRows()) {
                for (XWPFTableCell cell : row.getTableCells()) {
                    all.addAll(paragraphs(cell));
                }
            }
        }
        return all;
    }

    public static void setText(CTText text, String value) {
        text.setStringValue(value);
        text.setSpace(SpaceAttribute.Space.PRESERVE);
    }

    static List<CTText> texts(XWPFParagraph paragraph) {
        List<CTText> texts = new ArrayList<>();
        for (XWPFRun run : paragraph.getRuns()) {
            Collections.addAll(texts, run.getCTR().getTArray());
        }
        return texts;
    }

    static void save(XWPFDocument document, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            document.write(out);
        }
    }
}
