package io.github.docrange.benchmarks.peers;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.officeDocument.x2006.sharedTypes.STVerticalAlignRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFootnotes;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFtnEdn;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFtnEdn;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** Turns markers into footnotes with POI. It numbers the notes itself, since {@code createFootnote} is quadratic. */
public final class PoiFootnotes {
    private static final String OPENING = "<FN:";
    private final CTFootnotes notes = CTFootnotes.Factory.newInstance();
    private int nextId = -1;

    private PoiFootnotes(XWPFDocument document) {
        document.createFootnotes().setFootnotes(notes);
        CTFtnEdn separator = newNote();
        separator.setType(STFtnEdn.SEPARATOR);
        separator.addNewP().addNewR().addNewSeparator();
        CTFtnEdn continuation = newNote();
        continuation.setType(STFtnEdn.CONTINUATION_SEPARATOR);
        continuation.addNewP().addNewR().addNewContinuationSeparator();
        CTStyle reference = style("FootnoteReference", "footnote reference", STStyleType.CHARACTER);
        reference.addNewRPr().addNewVertAlign().setVal(STVerticalAlignRun.SUPERSCRIPT);
        document.getStyles().addStyle(new XWPFStyle(reference));
        document.getStyles().addStyle(new XWPFStyle(style("FootnoteText", "footnote text", STStyleType.PARAGRAPH)));
    }

    public static void convert(Path in, Path out) throws IOException {
        try (XWPFDocument document = Poi.open(in)) {
            PoiFootnotes footnotes = new PoiFootnotes(document);
            for (XWPFParagraph paragraph : Poi.paragraphs(document)) {
                footnotes.convert(Poi.texts(paragraph));
            }
            Poi.save(document, out);
        }
    }

    /** Works from the last marker back, so that the offsets of earlier ones stay true. */
    private void convert(List<CTText> texts) {
        StringBuilder whole = new StringBuilder();
        int[] starts = new int[texts.size() + 1];
        for (int i = 0; i < texts.size(); i++) {
            starts[i + 1] = whole.append(texts.get(i).getStringValue()).length();
        }
        for (int from = whole.lastIndexOf(OPENING); from >= 0; from = whole.lastIndexOf(OPENING, from - 1)) {
            int to = whole.indexOf(">", from) + 1;
            for (int i = 0; i < texts.size() && starts[i] < to; i++) {
                if (starts[i + 1] > from) {
                    String text = texts.get(i).getStringValue();
                    String tail = text.substring(Math.min(text.length(), to - starts[i]));
                    if (starts[i] <= from) {
                        Poi.setText(texts.get(i), text.substring(0, from - starts[i]));
                        insertAfter(texts.get(i), addNote(whole.substring(from + OPENING.length(), to - 1)), tail);
                    } else {
                        Poi.setText(texts.get(i), tail);
                    }
                }
            }
        }
    }

    private static void insertAfter(CTText text, BigInteger note, String tail) {
        try (XmlCursor cursor = text.newCursor()) {
            cursor.toParent();
            CTR run = (CTR) cursor.getObject();
            CTR reference = newRunAfter(run);
            reference.addNewRPr().addNewRStyle().setVal("FootnoteReference");
            reference.addNewFootnoteReference().setId(note);
            if (!tail.isEmpty()) {
                CTR rest = newRunAfter(reference);
                if (run.isSetRPr()) {
                    rest.setRPr(run.getRPr());
                }
                Poi.setText(rest.addNewT(), tail);
            }
        }
    }

    private static CTR newRunAfter(CTR run) {
        try (XmlCursor cursor = run.newCursor()) {
            var name = cursor.getName();
            cursor.toEndToken();
            cursor.toNextToken();
            cursor.beginElement(name);
            cursor.toParent();
            return (CTR) cursor.getObject();
        }
    }

    private BigInteger addNote(String text) {
        CTFtnEdn note = newNote();
        CTP paragraph = note.addNewP();
        paragraph.addNewPPr().addNewPStyle().setVal("FootnoteText");
        CTR mark = paragraph.addNewR();
        mark.addNewRPr().addNewRStyle().setVal("FootnoteReference");
        mark.addNewFootnoteRef();
        Poi.setText(paragraph.addNewR().addNewT(), " " + text);
        return note.getId();
    }

    private CTFtnEdn newNote() {
        CTFtnEdn note = notes.addNewFootnote();
        note.setId(BigInteger.valueOf(nextId++));
        return note;
    }

    private static CTStyle style(String id, String name, STStyleType.Enum type) {
        CTStyle style = CTStyle.Factory.newInstance();
        style.setType(type);
        style.setStyleId(id);
        style.addNewName().setVal(name);
        return style;
    }
}
