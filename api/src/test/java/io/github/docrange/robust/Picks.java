package io.github.docrange.robust;

import io.github.docrange.Bookmark;
import io.github.docrange.Cell;
import io.github.docrange.CellBlock;
import io.github.docrange.CellGroup;
import io.github.docrange.Column;
import io.github.docrange.Comment;
import io.github.docrange.ContentControl;
import io.github.docrange.Doc;
import io.github.docrange.Field;
import io.github.docrange.Formattable;
import io.github.docrange.HeaderFooter;
import io.github.docrange.Hyperlink;
import io.github.docrange.Items;
import io.github.docrange.Matches;
import io.github.docrange.Note;
import io.github.docrange.Notes;
import io.github.docrange.Range;
import io.github.docrange.Row;
import io.github.docrange.Searchable;
import io.github.docrange.Section;
import io.github.docrange.Story;
import io.github.docrange.Style;
import io.github.docrange.Table;
import io.github.docrange.Tables;
import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.form.ControlKind;
import io.github.docrange.format.Length;
import io.github.docrange.format.StyleType;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.text.Picture;
import io.github.docrange.text.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Chooses the arguments of a verb from a document, at random, and keeps earlier choices to use them after later edits. */
final class Picks {
    /** Thrown when the document has nothing of the kind that a verb needs. */
    static final class NothingToPick extends RuntimeException {
        NothingToPick() {
            super(null, null, false, false);
        }
    }

    private static final List<String> TEXTS = List.of(
            "", "x", " two words ", "a\rb", "\r", "a\n\nb\n", "<&>\"\t", "\u000B\f", "é😀", "<FN:a note>", "{{x}} 1,2");

    final Doc doc;
    private final Doc other;
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private final List<String> said = new ArrayList<>();
    private SplittableRandom random = new SplittableRandom(0);

    /** {@code other} is where foreign content comes from. */
    Picks(Doc doc, Doc other) {
        this.doc = doc;
        this.other = other;
    }

    /** Starts a step, whose choices depend on nothing but its seed and the document. */
    void start(long seed) {
        random = new SplittableRandom(seed);
        said.clear();
    }

    /** Tells what was chosen in this step. */
    String said() {
        return String.join(", ", said);
    }

    int below(int limit) {
        if (limit <= 0) {
            throw new NothingToPick();
        }
        return random.nextInt(limit);
    }

    boolean flip() {
        return random.nextBoolean();
    }

    <T> T of(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    <T> T of(Items<T> items) {
        int index = below(items.count());
        said.add("#" + index);
        return items.get(index);
    }

    <T extends Enum<T>> T of(Class<T> type) {
        return say(of(List.of(type.getEnumConstants())));
    }

    String word(String... choices) {
        return say(of(List.of(choices)));
    }

    String text() {
        return say(of(TEXTS));
    }

    String author() {
        return word("Ann", "Bo <&>");
    }

    Length length() {
        return Length.points(10 + below(90));
    }

    Picture picture() {
        return Picture.of(Fixture.png()).withAltText("a <dot>");
    }

    Range range() {
        return keep(Range.class, () -> rangeIn(doc));
    }

    Range bodyRange() {
        return stretch(doc.body());
    }

    Range source() {
        return flip() ? range() : rangeIn(other);
    }

    Matches matches() {
        Searchable where = below(3) == 0 ? doc : range().expand(Unit.PARAGRAPH).moveEnd(Unit.PARAGRAPH, 4);
        String pattern = word(
                "(\\w)(\\w+)",
                "(.)(\\r)",
                "(\\S+) (\\S+)",
                "(.?)([\\x01\\x02].?)",
                "^()(.*)$",
                "(\\w*\\r)(\\w*)",
                "(.)(.)");
        int every = 1 + below(3);
        Matches found = where.findRegex(pattern);
        int stride = Math.max(every, found.count() / 40);
        int[] seen = {0};
        return found.where(match -> seen[0]++ % stride == 0);
    }

    Formattable<?> formattable() {
        return switch (below(6)) {
            case 0 -> matches();
            case 1 -> cells();
            default -> range();
        };
    }

    Notes notes() {
        return flip() ? doc.footnotes() : doc.endnotes();
    }

    Note note() {
        return keep(Note.class, () -> of(notes()));
    }

    Comment comment() {
        return keep(Comment.class, () -> of(doc.comments()));
    }

    Bookmark bookmark() {
        return keep(Bookmark.class, () -> of(doc.bookmarks().includingHidden()));
    }

    Hyperlink link() {
        return keep(Hyperlink.class, () -> of(doc.hyperlinks()));
    }

    Field field() {
        return keep(Field.class, () -> of(doc.fields()));
    }

    FieldCode code() {
        return FieldCode.parse(word(
                "PAGE",
                "REF a",
                "REF one \\h",
                "SEQ Figure",
                "TOC \\o \"1-3\" \\h \\u",
                "MERGEFIELD Name",
                "IF 1 = 1 y n",
                "TITLE"));
    }

    ContentControl control() {
        return keep(ContentControl.class, () -> of(doc.contentControls()));
    }

    ContentControl control(ControlKind kind) {
        return of(doc.contentControls().stream()
                .filter(each -> each.kind() == kind)
                .toList());
    }

    Control newControl() {
        return say(of(List.of(
                Control.checkBox(),
                Control.text().tag("name").value("x"),
                Control.richText().tag("name").keepingText(),
                Control.dropDown("x", "y").title("Pick"),
                Control.date("d MMMM yyyy"),
                Control.legacyCheckBox(),
                Control.legacyText().tag("old"))));
    }

    Section section() {
        return keep(Section.class, () -> of(doc.sections()));
    }

    HeaderFooter header() {
        return flip() ? section().header(of(HeaderKind.class)) : section().footer(of(HeaderKind.class));
    }

    Style style(StyleType type) {
        Style style =
                of(doc.styles().stream().filter(each -> each.type() == type).toList());
        say(style.name());
        return style;
    }

    Table table() {
        return keep(Table.class, () -> {
            Table table = of(of(doc.stories().stream()
                    .map(Story::tables)
                    .filter(tables -> !tables.isEmpty())
                    .toList()));
            Tables nested = of(table.cells()).tables();
            return nested.isEmpty() ? table : of(nested);
        });
    }

    Row row() {
        return keep(Row.class, () -> say(of(table().rows())));
    }

    Column column() {
        return keep(Column.class, () -> say(of(table().columns())));
    }

    Cell cell() {
        return keep(Cell.class, () -> say(of(table().cells())));
    }

    CellBlock block() {
        Table table = table();
        int row = below(table.rowCount());
        int column = below(table.columnCount());
        said.add("block at " + row + "," + column);
        return table.block(
                row,
                column,
                Math.min(row + below(3), table.rowCount() - 1),
                Math.min(column + below(3), table.columnCount() - 1));
    }

    CellGroup<?> cells() {
        return switch (below(5)) {
            case 0 -> table();
            case 1 -> row();
            case 2 -> column();
            case 3 -> block();
            default -> cell();
        };
    }

    /** Now and then gives the handle of an earlier step, whose object may have moved or gone since. */
    <T> T keep(Class<T> type, Supplier<T> fresh) {
        if (below(8) == 0 && kept.containsKey(type)) {
            said.add("the earlier " + type.getSimpleName());
        } else {
            kept.put(type, fresh.get());
        }
        return type.cast(kept.get(type));
    }

    private <T> T say(T choice) {
        said.add(String.valueOf(choice).replace("\r", "\\r").replace("\n", "\\n"));
        return choice;
    }

    private Range rangeIn(Doc source) {
        return stretch(below(3) == 0 ? of(source.stories()).range() : source.body());
    }

    private Range stretch(Range whole) {
        String text = whole.text();
        int start = place(text, below(text.length() + 1));
        int reach = of(List.of(0, 2, 10, 60, 600));
        int end = place(text, Math.min(text.length(), start + below(reach + 1)));
        Range range = whole.story().range(start, end);
        if (below(4) == 0) {
            range = range.expand(of(List.of(Unit.values())));
        }
        said.add(range.story() + " " + range.start() + ".." + range.end());
        return range;
    }

    /** Favours the places beside marks, pictures and cell ends, where the structure is. */
    private int place(String text, int from) {
        int at = from;
        if (below(3) == 0) {
            while (at < text.length() && text.charAt(at) >= ' ') {
                at++;
            }
            at = Math.min(text.length(), at + below(2));
        }
        return at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at + 1 : at;
    }
}
