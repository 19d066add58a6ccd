package io.github.docrange.internal.poi;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.io.OpenOptions;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;

/** Keeps a document and an {@link XWPFDocument} in step. */
public final class PoiBridge {
    private PoiBridge() {}

    public static Document adopt(XWPFDocument poi, OpenOptions options) {
        throw new UnsupportedOperationException();
    }

    public static XWPFDocument poi(Document document) {
        throw new UnsupportedOperationException();
    }

    public static void refresh(Document document) {
        throw new UnsupportedOperationException();
    }

    public static List<XWPFRun> runs(Span span) {
        throw new UnsupportedOperationException();
    }
}
