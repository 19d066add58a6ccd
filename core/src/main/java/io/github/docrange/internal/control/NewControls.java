package io.github.docrange.internal.control;

import io.github.docrange.error.DocException;
import io.github.docrange.form.Control;
import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkNames;
import io.github.docrange.internal.bookmark.NewBookmark;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.Runs;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns stretches of text into controls and legacy fields, in one batch for each story. */
public final class NewControls {
    static final String BOX_FONT = "MS Gothic";

    /** The last number used for each prefix of the generated names of legacy fields, such as 2 after "Text2". */
    private static final class Numbers {
        final Map<String, Integer> last = new HashMap<>();
    }

    private final Document document;
    private final Set<String> names = new HashSet<>();
    private final List<Runnable> afterwards = new ArrayList<>();
    private final AtomsReader reader = AtomsReader.ofRealNodes();

    private NewControls(Document document) {
        this.document = document;
    }

    /** Replaces or wraps each span with the control that is described at the same index. */
    public static List<FormItem> add(Document document, List<Span> spans, List<Control> controls) {
        return document.atomic(() -> new NewControls(document).add(spans, controls));
    }

    private List<FormItem> add(List<Span> spans, List<Control> controls) {
        List<FormItem> made = new ArrayList<>();
        Map<TextStory, List<Edit>> batches = new LinkedHashMap<>();
        EditProgress progress = new EditProgress(document, spans.size());
        for (int i = 0; i < spans.size(); progress.reached(++i)) {
            Span span = spans.get(i);
            Control control = controls.get(i);
            TextStory story = span.story();
            Editor.requireAlive(story);
            int from = span.start();
            int to = endInParagraph(span);
            Node rPr = runPropertiesAt(story, from, to, control);
            Content content = new Content().keepingNodes();
            if (control.isLegacy()) {
                made.add(new LegacyField(story, legacy(story, control, rPr, content)));
            } else if (control.keepsText() && from < to) {
                Node sdt = Node.of("sdt", properties(control, rPr), Node.of("sdtContent"));
                Span text = story.span(from, to);
                afterwards.add(() -> wrap(text, sdt));
                made.add(new Sdt(story, sdt));
                continue;
            } else {
                Node sdt = filled(control, rPr);
                content.ready(sdt);
                made.add(new Sdt(story, sdt));
            }
            batches.computeIfAbsent(story, key -> new ArrayList<>()).add(Edit.replace(from, to, content));
        }
        Editor.applyAll(document, batches);
        EditProgress.of(document, afterwards).forEach(Runnable::run);
        return made;
    }

    private void wrap(Span text, Node sdt) {
        int from = text.start();
        int to = text.end();
        Runs.enclose(text.story(), from, to, sdt, sdt.ensure("sdtContent"));
        if (Controls.isPlain(sdt)) {
            PlainControls.admitContent(text.story(), sdt, from, to);
        }
        Additions.tagsOf(document, sdt);
    }

    /** Gives a span's end without the mark of its paragraph or cell. */
    private static int endInParagraph(Span span) {
        TextStory story = span.story();
        if (story.length() == 0) {
            throw refusal(story, 0, 0, "the story has no paragraph");
        }
        int to = span.endBeforeMark();
        if (story.text(span.start(), to).chars().anyMatch(c -> Marks.endsParagraph((char) c))) {
            throw refusal(story, span.start(), to, "it must lie in one paragraph");
        }
        return to;
    }

    /** Gives the formatting of a stretch's first character, after checking that a control may stand there. */
    private Node runPropertiesAt(TextStory story, int from, int to, Control control) {
        Atoms atoms = reader.of(story.paraAt(from));
        int index = Math.min(atoms.visibleAt(from), atoms.all().size() - 1);
        Atom atom = atoms.get(index);
        for (Node sdt = Blocks.enclosing(atom.node, "sdt"); sdt != null; sdt = Blocks.enclosing(sdt, "sdt")) {
            Sdt outer = new Sdt(story, sdt);
            Stretch extent = atoms.extent(sdt);
            boolean inside = extent == null || (to <= extent.end() && (from < to || extent.start() < from));
            if (inside && Controls.holdsOneValue(sdt)) {
                throw refusal(story, from, to, "it lies in " + outer + ", which cannot hold another");
            }
        }
        if (control.isLegacy() && story.kind() != StoryKind.BODY) {
            throw refusal(story, from, to, "Word allows legacy form fields only in the body");
        }
        for (int i = index - 1; from == to && i >= 0 && atom == atoms.get(index); i--) {
            atom = atoms.get(i).isVisible() && !atoms.get(i).isNoteMark() ? atoms.get(i) : atom;
        }
        Node own = atom.runProperties();
        Node rPr = own == null ? Node.of("rPr") : PropertyCopies.of(own);
        boolean symbol = atom.isVisible() && Character.getType(atom.text.charAt(0)) == Character.PRIVATE_USE;
        return symbol ? rPr.drop("rFonts") : rPr;
    }

    private Node properties(Control control, Node rPr) {
        Node properties =
                Node.of("sdtPr", Node.of("id").set("val", document.ids().control()));
        if (rPr.first() != null) {
            properties.add(rPr.copy());
        }
        if (!control.title().isEmpty()) {
            properties.add(Node.of("alias", control.title()));
        }
        if (!control.tag().isEmpty()) {
            properties.add(Node.of("tag", control.tag()));
        }
        switch (control.kind()) {
            case CHECK_BOX ->
                properties.add(Node.of(
                        "w14:checkbox",
                        Node.of("w14:checked").set("w14:val", state(control) ? "1" : "0"),
                        Node.of("w14:checkedState").set("w14:val", "2612").set("w14:font", BOX_FONT),
                        Node.of("w14:uncheckedState").set("w14:val", "2610").set("w14:font", BOX_FONT)));
            case DROP_DOWN -> {
                Node list = properties.add(Node.of("dropDownList"));
                control.choices()
                        .forEach(choice -> list.append(
                                Node.of("listItem").set("displayText", choice).set("value", choice)));
            }
            case DATE ->
                properties.add(Node.of(
                        "date",
                        Node.of("dateFormat", control.dateFormat()),
                        Node.of("lid", language(rPr)),
                        Node.of("storeMappedDataAs", "dateTime"),
                        Node.of("calendar", "gregorian")));
            case TEXT ->
                properties.add(Node.of("text")
                        .set(
                                "multiLine",
                                FormItem.inOneParagraph(control.value()).indexOf(Marks.LINE_BREAK) >= 0 ? "1" : null));
            default -> {}
        }
        return properties;
    }

    private String language(Node rPr) {
        Node defaults = rPr.val("lang") != null ? rPr : StyleSheet.of(document).documentDefaults("rPr");
        return Objects.requireNonNullElse(defaults == null ? null : defaults.val("lang"), "en-US");
    }

    private Node filled(Control control, Node rPr) {
        Node properties = properties(control, rPr);
        String value = control.value();
        Node picker = properties.child("date");
        List<Node> runs;
        if (control.kind() == ControlKind.CHECK_BOX) {
            rPr.put(fonts(BOX_FONT));
            runs = FormItem.runs(rPr, state(control) ? FormItem.CHECKED : FormItem.UNCHECKED);
        } else if (value.isEmpty()) {
            properties.add(Node.of("showingPlcHdr"));
            runs = placeholderRuns(
                    document, rPr, control.placeholder().isEmpty() ? prompt(control.kind()) : control.placeholder());
        } else if (picker != null) {
            LocalDate date = ControlDates.parse(picker, value);
            if (date == null) {
                throw badValue(control, "a date such as 2026-03-01");
            }
            picker.set("fullDate", ControlDates.full(date));
            runs = FormItem.runs(rPr, ControlDates.format(picker, date));
        } else if (control.kind() == ControlKind.DROP_DOWN && !control.choices().contains(value)) {
            throw badValue(control, "one of " + control.choices());
        } else {
            runs = FormItem.runs(rPr, value);
        }
        Node content = Node.of("sdtContent");
        runs.forEach(content::append);
        return Node.of("sdt", properties, content);
    }

    /** Adds a legacy field and its bookmark to some content, and gives its first field character. */
    private Node legacy(TextStory story, Control control, Node rPr, Content content) {
        boolean box = control.kind() == ControlKind.CHECK_BOX;
        String name = name(control.tag(), box ? "Check" : "Text");
        Node data = Node.of("ffData", Node.of("name", name), Node.of("enabled"), Node.of("calcOnExit", "0"));
        if (!control.title().isEmpty()) {
            data.append(Node.of("statusText", control.title()).set("type", "text"));
        }
        data.append(
                box
                        ? Node.of("checkBox", Node.of("sizeAuto"), Node.of("default", state(control) ? "1" : "0"))
                        : Node.of("textInput"));
        Node begin = SimpleFields.fieldChar("begin").append(data);
        NewBookmark bookmark = NewBookmark.named(story, name);
        afterwards.add(bookmark::placed);
        content.ready(bookmark.open());
        Node code = Node.of("instrText").set("xml:space", "preserve").setText(box ? " FORMCHECKBOX " : " FORMTEXT ");
        for (Node leaf : List.of(begin, code, SimpleFields.fieldChar("separate"))) {
            content.ready(FormItem.run(rPr, List.of(leaf)));
        }
        if (!box) {
            FormItem.runs(rPr, control.value().isEmpty() ? LegacyField.BLANK : control.value())
                    .forEach(content::ready);
        }
        content.ready(FormItem.run(rPr, List.of(SimpleFields.fieldChar("end"))));
        content.ready(bookmark.close());
        return begin;
    }

    private String name(String wanted, String stem) {
        if (!wanted.isEmpty()) {
            BookmarkNames.check(wanted);
            if (!claim(wanted)) {
                throw new DocException(
                        "Cannot name a legacy form field \"" + wanted + "\": a field or bookmark has that name.");
            }
            return wanted;
        }
        Map<String, Integer> last = document.service(Numbers.class, unused -> new Numbers()).last;
        String name;
        do {
            name = stem + last.merge(stem, 1, Integer::sum);
        } while (!claim(name));
        return name;
    }

    private boolean claim(String name) {
        return BookmarkIndex.of(document).find(name) == null && names.add(name.toLowerCase(Locale.ROOT));
    }

    private static boolean state(Control control) {
        Boolean state = FormItem.parseState(control.value());
        if (state == null) {
            throw badValue(control, "true or false");
        }
        return state;
    }

    static Node fonts(String font) {
        return Node.of("rFonts").set("ascii", font).set("eastAsia", font).set("hAnsi", font);
    }

    static String prompt(ControlKind kind) {
        return switch (kind) {
            case DROP_DOWN, COMBO_BOX -> "Choose one.";
            case DATE -> "Enter a date.";
            default -> "Enter text.";
        };
    }

    static List<Node> placeholderRuns(Document document, @Nullable Node rPr, String prompt) {
        Node styled = rPr == null ? Node.of("rPr") : rPr.copy();
        styled.put(Node.of("rStyle", StyleDefinitions.of(document).id("Placeholder Text")));
        return FormItem.runs(styled, prompt);
    }

    private static DocException badValue(Control control, String wanted) {
        return new DocException("Cannot make a " + control + " control with the value " + Marks.quote(control.value())
                + ": it takes " + wanted + ".");
    }

    private static DocException refusal(TextStory story, int from, int to, String why) {
        return new DocException("Cannot make a control of " + story.place(from, to) + ": " + why + ".");
    }
}
