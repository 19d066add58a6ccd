package io.github.docrange.internal.model.note;

import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.list.NumberFormats;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How one type of note is numbered in a section.
 *
 * @param format the {@code w:numFmt}
 * @param sample the first numbers of a {@code custom} format
 * @param restart the {@code w:numRestart}
 */
public record NoteRules(String format, String sample, int start, String restart) {
    /** Gives the rules of a section, or for null the document's. What a section leaves open, the settings decide. */
    public static NoteRules of(Document document, NoteType type, @Nullable Node section) {
        Part settings = document.parts().find(PartKind.SETTINGS);
        return new NoteRules(type == NoteType.FOOTNOTE ? "decimal" : "lowerRoman", "", 1, "continuous")
                .with(settings == null ? null : settings.root().child(type.properties))
                .with(section == null ? null : section.child(type.properties));
    }

    /** Lists the body's {@code w:sectPr}s. */
    public static List<Node> sections(Document document) {
        List<Node> sections = document.body().root().descendants("sectPr");
        sections.removeIf(section -> section.up().is("sectPrChange") || section.ancestor("txbxContent") != null);
        return sections;
    }

    /** Sets one rule, such as {@code numFmt}, in every section and in the settings. */
    public static void set(Document document, NoteType type, String rule, String value) {
        Consumer<Node> write = holder -> {
            Node properties = holder.ensure(type.properties);
            if (rule.equals("numFmt")) {
                properties.drop("mc:AlternateContent");
            }
            properties.put(Node.of(rule, value));
        };
        document.atomically(() -> {
            document.body().root().ensure("body").ensure("sectPr");
            sections(document).forEach(section -> PropertyEdits.change(document, section.up(), "sectPr", write));
            // The settings have no tracked form, and every section now overrides them.
            if (document.author() == null) {
                NoteParts.of(document).ensure(type);
                write.accept(document.parts().ensure(PartKind.SETTINGS).root());
            }
        });
    }

    /** Writes a number as it is shown. */
    public String show(int number) {
        return format.equals("custom") ? NumberFormats.custom(number, sample) : NumberFormats.format(number, format);
    }

    private NoteRules with(@Nullable Node properties) {
        if (properties == null) {
            return this;
        }
        List<Node> formats = properties.descendants("numFmt");
        Node first = properties.child("numStart");
        return new NoteRules(
                formats.isEmpty() ? format : formats.get(0).attr("val", format),
                formats.isEmpty() ? sample : formats.get(0).attr("format", ""),
                first == null ? start : first.intAttr("val", start),
                Objects.requireNonNullElse(properties.val("numRestart"), restart));
    }
}
