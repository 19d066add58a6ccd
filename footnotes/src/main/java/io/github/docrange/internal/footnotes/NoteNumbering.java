package io.github.docrange.internal.footnotes;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.note.NoteRules;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.note.NoteNumberFormat;
import io.github.docrange.note.NoteRestart;
import java.util.List;
import java.util.Map;

/** Reads and sets how notes are numbered, in the public terms. */
public final class NoteNumbering {
    private static final Map<NoteNumberFormat, String> FORMATS = Map.of(
            NoteNumberFormat.DECIMAL, "decimal",
            NoteNumberFormat.LOWER_ROMAN, "lowerRoman",
            NoteNumberFormat.UPPER_ROMAN, "upperRoman",
            NoteNumberFormat.LOWER_LETTER, "lowerLetter",
            NoteNumberFormat.UPPER_LETTER, "upperLetter",
            NoteNumberFormat.SYMBOLS, "chicago");
    private static final int HIGHEST_START = 16_383;

    private final Document document;
    private final NoteType type;

    public NoteNumbering(Document document, NoteType type) {
        this.document = document;
        this.type = type;
    }

    public NoteNumberFormat format() {
        String format = first().format();
        return FORMATS.keySet().stream()
                .filter(known -> format.equals(FORMATS.get(known)))
                .findFirst()
                .orElse(NoteNumberFormat.OTHER);
    }

    public void format(NoteNumberFormat format) {
        String name = FORMATS.get(format);
        if (name == null) {
            throw new DocException(
                    "Cannot number notes in the format OTHER: it only stands for a format that was read.");
        }
        NoteRules.set(document, type, "numFmt", name);
    }

    public int start() {
        return first().start();
    }

    public void start(int start) {
        if (start < 1 || start > HIGHEST_START) {
            throw new DocException(
                    "Cannot start " + type.element + "s at " + start + ": Word allows 1 to " + HIGHEST_START + ".");
        }
        NoteRules.set(document, type, "numStart", Integer.toString(start));
    }

    public NoteRestart restart() {
        return switch (first().restart()) {
            case "eachSect" -> NoteRestart.EACH_SECTION;
            case "eachPage" -> NoteRestart.EACH_PAGE;
            default -> NoteRestart.NEVER;
        };
    }

    public void restart(NoteRestart restart) {
        if (restart == NoteRestart.EACH_PAGE && type == NoteType.ENDNOTE) {
            throw new DocException("Cannot restart endnotes on each page: Word allows that only for footnotes.");
        }
        NoteRules.set(
                document,
                type,
                "numRestart",
                switch (restart) {
                    case NEVER -> "continuous";
                    case EACH_SECTION -> "eachSect";
                    case EACH_PAGE -> "eachPage";
                });
    }

    private NoteRules first() {
        List<Node> sections = NoteRules.sections(document);
        return NoteRules.of(document, type, sections.isEmpty() ? null : sections.get(0));
    }
}
