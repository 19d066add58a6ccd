package io.github.docrange.benchmarks.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.docx4j.XmlUtils;
import org.docx4j.openpackaging.exceptions.Docx4JException;
import org.docx4j.openpackaging.packages.WordprocessingMLPackage;
import org.docx4j.wml.ContentAccessor;
import org.docx4j.wml.P;
import org.docx4j.wml.Text;

/** Replaces on docx4j's object tree, which spares the extra passes of VariablePrepare and variableReplace. */
public final class Docx4j {
    private Docx4j() {}

    public static void replace(Path in, Path out, String old, String replacement) throws Docx4JException {
        WordprocessingMLPackage document = WordprocessingMLPackage.load(in.toFile());
        for (P paragraph : collect(document.getMainDocumentPart(), P.class, new ArrayList<>())) {
            List<Text> texts = collect(paragraph, Text.class, new ArrayList<>());
            SplitText.replace(texts, Text::getValue, Docx4j::setText, old, replacement);
        }
        document.save(out.toFile());
    }

    private static void setText(Text text, String value) {
        text.setValue(value);
        text.setSpace("preserve");
    }

    private static <T> List<T> collect(ContentAccessor parent, Class<T> type, List<T> found) {
        for (Object wrapped : parent.getContent()) {
            Object child = XmlUtils.unwrap(wrapped);
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            } else if (child instanceof ContentAccessor container) {
                collect(container, type, found);
            }
        }
        return found;
    }
}
