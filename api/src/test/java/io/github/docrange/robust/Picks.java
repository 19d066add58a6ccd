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
import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.form.ControlKind;
import io.github.docrange.format.Length;
import io.github.docrange.format.StyleType;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.text.Picture;
import io.github.docrange.text.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
    private final Supplier<Doc> opener;
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private final List<String> said = new ArrayList<>();
    private SplittableRandom random = new SplittableRandom(0);
    private boolean otherHandles;
    private @Nullable Doc other;
    private @Nullable Request request;
    private @Nullable String author;

    /** {@code opener} gives the document that foreign content comes from. */
    Picks(Doc doc, Supplier<Doc> opener) {
        this.doc = doc;
        this.opener = opener;
    }

    Picks(Doc doc, Doc other) {
        this(doc, () -> other);
    }

    /** Starts to record what the call is asked to remove, and makes every choice of an author the same. */
    void recordRequestBy(String author) {
        this.author = author;
        request = new Request();
    }

    Request request() {
        return Objects.requireNonNull(request);
    }

    /** Says that the call is asked to remove or replace the content of a handle, or of each of several. */
    <T> T clear(T handle) {
        return record(handle, asked -> asked.removeContent(handle));
    }

    /** Says that the call is asked to replace what a field or control holds, and to keep the field or control. */
    <T> T refill(T handle) {
        return record(handle, asked -> asked.removeInside(handle));
    }

    /** Says that the call is asked to put a value, which may be empty, in the place of a handle's content. */
    <T> T fill(T handle) {
        return record(handle, asked -> asked.giveValue(handle));
    }

    /** Says that the call is asked to remove notes, and to keep what they hold. */
    Notes dissolve(Notes notes) {
        return record(notes, Request::dissolveNotes);
    }

    /** Says that the call is asked to remove the things of one kind that a handle covers, and no other content. */
    <T> T drop(Kind kind, T handle) {
        return record(handle, asked -> asked.remove(kind, handle));
    }

    /** Says that the call is asked to change the things of one kind that a handle covers, so that only their number stays. */
    <T> T alter(Kind kind, T handle) {
        return record(handle, asked -> asked.change(kind, handle));
    }

    /** Says that the call accepts or rejects changes, with what they hold. */
    <T> T decide(T revisions) {
        return record(revisions, Request::decideRevisions);
    }

    /** Chooses about half of what a predicate is asked about, and says of each what the call is to do with it. */
    <T> Predicate<T> half(UnaryOperator<T> ask) {
        return item -> {
            boolean chosen = flip();
            if (chosen) {
                var unused = ask.apply(item);
            }
            return chosen;
        };
    }

    private <T> T record(T handle, Consumer<Request> entry) {
        if (request != null) {
            entry.accept(request);
        }
        return handle;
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
        return author != null ? author : word("Ann", "Bo <&>");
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

    /** Gives a range that is whole paragraphs as often as not. */
    Range passage() {
        Range range = range();
        return flip() ? range : say(range.expand(Unit.PARAGRAPH));
    }

    /** Moves a range to some place in its story. */
    Range relocate(Range range) {
        Range target = stretch(range.story().range());
        return record(range, asked -> asked.move(range)).relocateTo(target);
    }

    /** Says that the call is asked to move each paragraph that a range touches. */
    Range rearranged(Range range) {
        return record(range, asked -> range.expand(Unit.PARAGRAPH).paragraphs().forEach(asked::move));
    }

    /** Gives an item of a repeating section. */
    ContentControl sectionItem() {
        return say(of(doc.contentControls().stream()
                .flatMap(control -> control.items().stream())
                .toList()));
    }

    Range source() {
        if (flip()) {
            return range();
        }
        return rangeIn(other());
    }

    private Doc other() {
        other = other == null ? opener.get() : other;
        return other;
    }

    /** Gives a document to bring in whole. Most have no revisions and no headers, since only those can be tracked. */
    Doc document() {
        Doc source = below(8) == 0 ? doc.copy() : other().copy();
        int form = say(below(4));
        if (form > 0) {
            source.revisions().acceptAll();
        }
        if (form > 1) {
            Doc plain = Doc.create();
            plain.body().setFormattedText(source.body());
            return form > 2
                    ? plain
                    : plain.append(plain, ImportOptions.defaults()).doc();
        }
        return source;
    }

    /** A section that is one empty paragraph gives way to a document that is put into it (docs/joining.md). */
    Range toReceive(Range range) {
        range.sectionIndex().ifPresent(index -> {
            Section section = doc.sections().get(index);
            if (section.range().length() <= 1) {
                drop(Kind.SECTION, section);
            }
        });
        return range;
    }

    ImportOptions importOptions() {
        return ImportOptions.defaults()
                .withTargetStyles(flip())
                .withTargetSection(flip())
                .withContinuedLists(flip());
    }

    /** Gives a range whose content the call is asked to replace. */
    Range replaced() {
        return clear(range());
    }

    /** Gives a range that is to be linked, in the place of any link that it has. */
    Range linked() {
        Range range = range();
        return record(range, asked -> asked.change(Kind.LINK, doc.hyperlinks().in(range)));
    }

    /** Gives notes whose spaces the call is asked to replace. */
    Notes respaced() {
        Notes notes = notes();
        return record(
                notes,
                asked -> asked.remove(
                        Kind.REVISION,
                        doc.stories().stream()
                                .skip(1)
                                .filter(story -> story.range().text().startsWith("\u0002"))
                                .map(story -> story.range(1, 2))
                                .toList()));
    }

    /** Gives cells of which the call is asked to remove the white space at both ends, whoever has inserted it. */
    CellGroup<?> trimmed() {
        CellGroup<?> cells = cells();
        return record(
                cells,
                asked -> cells.cells().stream()
                        .filter(Cell::exists)
                        .map(Cell::range)
                        .forEach(range -> {
                            Matcher space =
                                    Pattern.compile("^[\\h\\v]+|[\\h\\v]+\\z").matcher(range.text());
                            while (space.find()) {
                                asked.remove(
                                        Kind.REVISION,
                                        range.story()
                                                .range(range.start() + space.start(), range.start() + space.end()));
                            }
                        }));
    }

    /** Says that the call may remove a table's headers and the revisions of its blank cells, which go with empty columns. */
    Table withoutHeaders(Table table) {
        return record(table, asked -> {
            asked.removeContent(table.rows().subList(0, Math.max(1, table.headerRowCount())));
            asked.remove(
                    Kind.REVISION,
                    table.cells().stream().filter(cell -> cell.text().isBlank()).toList());
        });
    }

    /** Gives the range of a table that has several cells. The text of a lone cell does not stand for its table. */
    Range wholeTable() {
        Table table = table();
        if (table.cells().size() == 1) {
            throw new NothingToPick();
        }
        return table.range();
    }

    /** Gives matches whose content the call is asked to replace. */
    Matches replacedMatches() {
        return clear(matches());
    }

    /** Gives matches of which the call is asked to keep group 1 and to remove the rest. */
    Matches marked() {
        Matches matches = drop(Kind.REVISION, matches());
        return record(
                matches,
                asked -> matches.forEach(match -> {
                    asked.removeContent(
                            match.story().range(match.start(), match.group(1).start()));
                    asked.removeContent(match.story().range(match.group(1).end(), match.end()));
                }));
    }

    /** Gives the one match that is exactly a range. */
    static Matches matching(Range range) {
        int[] seen = {0};
        Matches matches =
                range.doc().findRegex("(?s).").where(match -> seen[0]++ == 0).map(match -> range);
        if (matches.isEmpty() || range.isEmpty()) {
            throw new NothingToPick();
        }
        return matches;
    }

    /** Makes the choices of formattable things and groups of cells give another handle for the same content. */
    Picks throughOtherHandles() {
        otherHandles = true;
        return this;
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
        return switch (below(8)) {
            case 0 -> matches();
            case 1 -> cells();
            case 2 -> otherHandles ? row().range() : row();
            case 3 -> otherHandles ? table().range() : table();
            case 4 -> otherHandles ? withMark(cell()) : cell();
            default -> otherHandles ? matching(range()) : range();
        };
    }

    /** Expanding the range would not do: the text of a cell may be that of one cell in a nested table. */
    private static Range withMark(Cell cell) {
        Range text = cell.range();
        return text.story().range(text.start(), text.end() + 1);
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
        return header(section -> section);
    }

    HeaderFooter header(UnaryOperator<Section> ask) {
        Section section = ask.apply(section());
        return flip() ? section.header(of(HeaderKind.class)) : section.footer(of(HeaderKind.class));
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
        CellGroup<?> chosen = switch (below(5)) {
            case 0 -> table();
            case 1 -> row();
            case 2 -> column();
            case 3 -> block();
            default -> cell();
        };
        // A table stores borders and margins once for all its cells, and a block stores them in each.
        return otherHandles && !(chosen instanceof Table) ? asBlock(chosen) : chosen;
    }

    static CellBlock asBlock(CellGroup<?> group) {
        if (group instanceof Row row) {
            return row.table().block(row.index(), 0, row.index(), row.table().columnCount() - 1);
        } else if (group instanceof Column column) {
            return column.table().block(0, column.index(), column.table().rowCount() - 1, column.index());
        } else if (group instanceof Cell cell) {
            return cell.table()
                    .block(
                            cell.rowIndex(),
                            cell.columnIndex(),
                            cell.rowIndex() + cell.rowSpan() - 1,
                            cell.columnIndex() + cell.columnSpan() - 1);
        }
        return (CellBlock) group;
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
