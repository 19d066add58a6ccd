package io.github.docrange.robust;

import io.github.docrange.Bookmark;
import io.github.docrange.Cell;
import io.github.docrange.CellGroup;
import io.github.docrange.Column;
import io.github.docrange.Comment;
import io.github.docrange.ContentControl;
import io.github.docrange.Doc;
import io.github.docrange.Field;
import io.github.docrange.Hyperlink;
import io.github.docrange.Matches;
import io.github.docrange.Note;
import io.github.docrange.Range;
import io.github.docrange.Row;
import io.github.docrange.Section;
import io.github.docrange.Story;
import io.github.docrange.Table;
import io.github.docrange.robust.Census.Item;
import io.github.docrange.robust.Census.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What one call was asked to remove or change, in the positions that the document had before it. */
final class Request {
    private enum Action {
        REMOVE,
        REFILL,
        CHANGE
    }

    /**
     * A stretch in which items of some kinds may go, or only change.
     *
     * @param story the text of its story, by which the census's story is found
     * @param closed whether what has no text and stands at its very edge is part of it
     */
    private record Stretch(String story, int start, int end, boolean closed, Set<Kind> kinds, Action action) {
        boolean removal() {
            return action != Action.CHANGE;
        }

        boolean deletes(String text, int from, int mark) {
            boolean markCanGo = mark >= 0 && mark + 1 < text.length() && text.charAt(mark) == '\r';
            return kinds.equals(CONTENT) && story.equals(text) && start <= from && mark < end && markCanGo;
        }

        boolean holds(Item item) {
            if (!kinds.contains(item.kind)
                    || item.start < start
                    || item.end > end
                    || !story.contentEquals(item.story.text)) {
                return false;
            }
            if (action == Action.REFILL
                    && item.start == start
                    && item.end == end
                    && (item.kind == Kind.FIELD || item.kind == Kind.CONTROL)) {
                return false;
            }
            boolean endsParagraph = end > start && "\r\u0007".indexOf(story.charAt(end - 1)) >= 0;
            return closed
                    || item.kind != Kind.REVISION
                    || item.start < item.end
                    || (start < item.start && item.end < end)
                    || (endsParagraph && item.end < end);
        }
    }

    /** Text does not take these along: a section needs a diagnostic to go, and a comment outlives the text that it is on. */
    private static final Set<Kind> CONTENT = EnumSet.complementOf(EnumSet.of(Kind.SECTION, Kind.HEADER, Kind.COMMENT));

    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Stretch> moved = new ArrayList<>();
    private boolean decidesRevisions;
    private boolean dissolvesNotes;
    private boolean givesValues;

    void removeContent(Object handle) {
        add(handle, CONTENT, Action.REMOVE);
        if (handle instanceof Column column) {
            // The column also runs through deleted rows, whose cells have no handle.
            add(column.table(), Set.of(Kind.REVISION), Action.REMOVE);
        }
    }

    /** The fields and controls that a handle names are to stay, so one that fills the whole stretch is not part of it. */
    void removeInside(Object handle) {
        add(handle, CONTENT, Action.REFILL);
    }

    void remove(Kind kind, Object handle) {
        add(handle, withKin(kind), Action.REMOVE);
    }

    void giveValue(Object handle) {
        removeContent(handle);
        givesValues = true;
    }

    /** Nothing goes by a move, but it takes text out of whatever reaches beyond the moved range. */
    void move(Range range) {
        moved.add(new Stretch(range.story().range().text(), range.start(), range.end(), true, CONTENT, Action.CHANGE));
    }

    void dissolveNotes() {
        dissolvesNotes = true;
    }

    /** A legacy form field is a control to the library, and a link may be listed among its fields. */
    private static Set<Kind> withKin(Kind kind) {
        return kind == Kind.CONTROL
                ? Set.of(kind, Kind.FIELD)
                : kind == Kind.FIELD ? Set.of(kind, Kind.LINK) : Set.of(kind);
    }

    void change(Kind kind, Object handle) {
        add(handle, withKin(kind), Action.CHANGE);
    }

    void decideRevisions() {
        decidesRevisions = true;
    }

    boolean removesAnything() {
        return decidesRevisions || dissolvesNotes || stretches.stream().anyMatch(Stretch::removal);
    }

    /** Tells whether an item was to go, by itself or with the note, header, comment or drawing that it is in. */
    boolean removes(Item item) {
        return removesWhole(item)
                || (dissolvesNotes && (item.kind == Kind.NOTE || item.name.matches(".*: \\w+ (‹mark›|␂|¶| )")));
    }

    private boolean removesWhole(Item item) {
        return (decidesRevisions && (item.pending || item.kind == Kind.REVISION))
                || (item.story.holder != null && removesWhole(item.story.holder))
                || stretches.stream().anyMatch(stretch -> stretch.removal() && stretch.holds(item));
    }

    boolean changes(Item item) {
        return stretches.stream().anyMatch(stretch -> !stretch.removal() && stretch.holds(item));
    }

    /** Tells whether the paragraph in which an item starts was to be deleted whole, with a mark that can go. */
    boolean removesParagraphOf(Item item) {
        String text = item.story.text.toString();
        int start = Math.max(text.lastIndexOf('\r', item.start - 1), text.lastIndexOf('\u0007', item.start - 1)) + 1;
        int mark = text.replace('\u0007', '\r').indexOf('\r', item.start);
        return stretches.stream().anyMatch(stretch -> stretch.deletes(text, start, mark));
    }

    /**
     * Tells whether the mark of the paragraph in which an item starts may stay though it was to go. A stretch's last mark stands
     * for that of the new content, and a mark stays between text and a table that is covered only in part.
     */
    boolean mayLeaveMarkOf(Item item) {
        int end = item.story.text.indexOf("\r", item.start) + 1;
        return stretches.stream()
                .filter(stretch ->
                        stretch.start < end && end <= stretch.end && stretch.story.contentEquals(item.story.text))
                .anyMatch(stretch -> stretch.end == end || stretch.story.indexOf('\u0007', end) >= 0);
    }

    /** Tells whether a bookmark, or the field that is all of it, was to be given a value. */
    boolean fills(Item bookmark) {
        return stretches.stream()
                .anyMatch(stretch -> stretch.closed
                        && stretch.start == bookmark.start
                        && stretch.end == bookmark.end
                        && stretch.story.contentEquals(bookmark.story.text)
                        && (stretch.action == Action.REFILL || givesValues));
    }

    /** Tells whether any of an item's text was to go. */
    boolean cutsInto(Item item) {
        return decidesRevisions
                || removes(item)
                || moved.stream()
                        .anyMatch(stretch -> stretch.start < item.end
                                && item.start < stretch.end
                                && stretch.story.contentEquals(item.story.text)
                                && !stretch.holds(item))
                || stretches.stream()
                        .anyMatch(stretch -> stretch.removal()
                                && stretch.start < item.end
                                && item.start < stretch.end
                                && stretch.story.contentEquals(item.story.text));
    }

    private void add(Object handle, Set<Kind> kinds, Action action) {
        for (Range range : ranges(handle)) {
            boolean closed = !(handle instanceof Range || handle instanceof Matches);
            String story = range.story().range().text();
            Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            // Matches that touch cover together what none of them covers alone.
            boolean continues = last != null
                    && !closed
                    && last.end == range.start()
                    && last.kinds.equals(kinds)
                    && last.story.equals(story);
            stretches.add(new Stretch(
                    story, last != null && continues ? last.start : range.start(), range.end(), closed, kinds, action));
        }
    }

    private static List<Range> ranges(Object handle) {
        if (handle instanceof Range range) {
            return List.of(range);
        } else if (handle instanceof Doc doc) {
            return ranges(doc.stories());
        } else if (handle instanceof Story story) {
            return List.of(story.range());
        } else if (handle instanceof Table table) {
            return List.of(table.range());
        } else if (handle instanceof Row row) {
            return List.of(row.range());
        } else if (handle instanceof Cell cell) {
            return cell.exists()
                    ? List.of(cell.range()
                            .story()
                            .range(cell.range().start(), cell.range().end() + 1))
                    : List.of();
        } else if (handle instanceof CellGroup<?> group) {
            return ranges(group.cells());
        } else if (handle instanceof Note note) {
            return List.of(note.mark());
        } else if (handle instanceof Comment comment) {
            return comment.scope().stream().toList();
        } else if (handle instanceof Bookmark bookmark) {
            return List.of(bookmark.range());
        } else if (handle instanceof Field field) {
            return List.of(field.range());
        } else if (handle instanceof Hyperlink link) {
            return List.of(link.range());
        } else if (handle instanceof ContentControl control) {
            // The range of a control that holds paragraphs leaves out its last mark.
            Range range = control.range();
            return List.of(
                    range,
                    range.story()
                            .range(
                                    range.start(),
                                    Math.min(
                                            range.end() + 1,
                                            range.story().range().end())));
        } else if (handle instanceof Section section) {
            return List.of(section.range());
        }
        List<Range> ranges = new ArrayList<>();
        ((Iterable<?>) handle).forEach(each -> ranges.addAll(ranges(each)));
        return ranges;
    }
}
