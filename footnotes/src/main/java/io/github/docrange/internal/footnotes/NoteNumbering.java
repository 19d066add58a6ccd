package io.github.docrange.internal.footnotes;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.note.NoteRules;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.note.NoteNumberFormat;
import io.github.docrange.note.NoteRestart;
import java.util.Map;
import java.util.function.Consumer;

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
        set("numFmt", name);
    }

    public int start() {
        return first().start();
    }

    public void start(int start) {
        if (start < 1 || start > HIGHEST_START) {
            throw new DocException(
                    "Cannot start " + type.element + "s at " + start + ": Word allows 1 to " + HIGHEST_START + ".");
        }
        set("numStart", Integer.toString(start));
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
        set(
                "numRestart",
                switch (restart) {
                    case NEVER -> "continuous";
                    case EACH_SECTION -> "eachSect";
                    case EACH_PAGE -> "eachPage";
                });
    }

    private NoteRules first() {
        return NoteRules.of(BodySection.at(document, 0), type);
    }

    /** Sets one rule, such as {@code numFmt}, in every section and in the settings. */
    private void set(String rule, String value) {
        Consumer<Node> write = holder -> {
            Node properties = holder.ensure(type.properties);
            if (rule.equals("numFmt")) {
                properties.drop("mc:AlternateContent");
            }
            properties.put(Node.of(rule, value));
        };
        document.atomically(() -> {
            document.body().root().ensure("body").ensure("sectPr");
            BodySection.storedProperties(document).forEach(section -> PropertyEdits.change(document, section, write));
            // The settings have no tracked form, and every section now overrides them.
            if (!document.isTracking()) {
                NoteParts.of(document).ensure(type);
                write.accept(document.parts().ensure(PartKind.SETTINGS).root());
            }
        });
    }
}
