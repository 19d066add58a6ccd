package io.github.docrange.internal.model.section;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Tracker;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.navigation.SectionBreaks;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.SectionStart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A section, known by what ends it.
 *
 * @param ending the {@code w:sectPr} of its last paragraph, or null for the last section
 */
public record BodySection(Document document, @Nullable Node ending) {
    /** The section that the latest break began, which spares a loop of breaks the search for its end. */
    private static final class Recent {
        @Nullable
        BodySection section;

        int start;
        long version = -1;

        static Recent of(Document document) {
            return document.service(Recent.class, unused -> new Recent());
        }

        boolean isCurrent(Document document) {
            return version == document.journal().version();
        }
    }

    public static List<BodySection> all(Document document) {
        List<BodySection> all = new ArrayList<>();
        for (Para para = document.body().first(); para != null; para = para.next()) {
            Node ending = endedBy(para);
            if (ending != null) {
                all.add(new BodySection(document, ending));
            }
        }
        all.add(new BodySection(document, null));
        return all;
    }

    /** Lists the sections that hold some of a span. */
    public static List<BodySection> in(Span span) {
        Document document = span.story().document();
        List<BodySection> found = new ArrayList<>();
        for (int position = span.start();
                span.story() == document.body() && (found.isEmpty() || position < span.end()); ) {
            BodySection section = at(document, position);
            found.add(section);
            position = section.end();
        }
        return found;
    }

    /** Gives the section at a position of the body. */
    public static BodySection at(Document document, int position) {
        Recent recent = Recent.of(document);
        BodySection known = recent.isCurrent(document) ? recent.section : null;
        if (known != null && recent.start <= position && position < known.end()) {
            return known;
        }
        TextStory body = document.body();
        for (Para para = body.length() == 0 ? null : body.paraAt(position); para != null; para = para.next()) {
            Node ending = endedBy(para);
            if (ending != null) {
                return new BodySection(document, ending);
            }
        }
        return new BodySection(document, null);
    }

    /** Puts a break at the start of a span, and gives the section that follows it. */
    public static BodySection insertBreak(Span span, SectionStart start) {
        TextStory story = span.story();
        Document document = story.document();
        return document.atomic(() -> {
            if (story == document.body() && story.length() == 0) {
                story.root().ensure("body").add(Node.of("p"));
            }
            Node table = outermostTable(story.paraAt(span.start()));
            if (story != document.body() || (table != null && !startsTable(story, span.start(), table))) {
                throw new DocException("Cannot put a section break before " + story.place(span.start(), span.end())
                        + ": it can stand only in the body, outside tables or at the start of one.");
            }
            int position = Math.min(span.start(), story.length() - 1);
            Para para = story.paraAt(position);
            BodySection after = at(document, position);
            // A paragraph that holds only the break takes no style, so that it is no empty heading or list item.
            Node own = position == para.start() ? null : para.node().child("pPr");
            Node properties = own == null ? Node.of("pPr") : Tracker.withoutRevisions(own.copy());
            properties.put(after.properties().copy().drop("sectPrChange"));
            if (table == null) {
                Editor.apply(story, Edit.insert(position, new Content().mark(properties), Edit.Side.PREVIOUS));
            } else {
                Node holder = table.addBefore(Node.of("p", properties));
                Tracker tracker = Tracker.of(document);
                if (tracker != null) {
                    tracker.markParagraph(holder, "ins");
                }
            }
            after.change(section -> {
                section.put(Node.of("type", Values.spell(start)));
                Node numbering = section.child("pgNumType");
                if (numbering != null) {
                    numbering.set("start", null);
                }
                // No revision records these, so they stay for the case that the break is rejected.
                if (document.author() == null) {
                    section.drop("headerReference").drop("footerReference");
                }
            });
            Recent recent = Recent.of(document);
            recent.section = after;
            recent.start = position + 1;
            recent.version = document.journal().version();
            return after;
        });
    }

    private static @Nullable Node outermostTable(Para para) {
        Node table = null;
        for (Node at = Blocks.enclosing(para.node(), "tbl"); at != null; at = Blocks.enclosing(at, "tbl")) {
            table = at;
        }
        return table;
    }

    private static boolean startsTable(TextStory story, int position, Node table) {
        return position == 0 || !story.paraAt(position - 1).node().isIn(table);
    }

    static @Nullable Node endedBy(Para para) {
        return para.mark() != 0 && para.node().mayHold("sectPr") ? para.node().at("pPr", "sectPr") : null;
    }

    public int index() {
        int end = end();
        if (end == 0) {
            return 0;
        }
        boolean beyond = ending == null && endedBy(document.body().paraAt(end - 1)) != null;
        return SectionBreaks.of(document).indexAt(end - 1) + (beyond ? 1 : 0);
    }

    public Span span() {
        return document.body().span(start(), end());
    }

    public @Nullable BodySection previous() {
        for (Para para = index() == 0 ? null : document.body().paraAt(start() - 1);
                para != null;
                para = para.previous()) {
            if (endedBy(para) != null) {
                return new BodySection(document, endedBy(para));
            }
        }
        return null;
    }

    /** Gives the {@code w:sectPr} for reading. */
    public Node properties() {
        if (ending != null) {
            end();
            return ending;
        }
        Node body = document.body().root().child("body");
        Node last = body == null ? null : body.last();
        Node found = body == null || (last != null && last.is("sectPr")) ? last : body.child("sectPr");
        return found != null ? found : Node.of("sectPr");
    }

    /** Changes the {@code w:sectPr}, as a revision while edits are tracked. */
    public void change(Consumer<Node> edit) {
        document.atomically(() -> {
            Node holder = properties().parent();
            Recent recent = Recent.of(document);
            boolean current = recent.isCurrent(document);
            if (holder != null && document.author() == null) {
                edit.accept(properties());
            } else {
                PropertyEdits.change(
                        document,
                        holder != null ? holder : document.body().root().ensure("body"),
                        "sectPr",
                        edit);
            }
            recent.version = current ? document.journal().version() : -1;
        });
    }

    private int start() {
        int index = index();
        int low = 0;
        int high = end();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (SectionBreaks.of(document).indexAt(middle) < index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int end() {
        if (ending == null) {
            return document.body().length();
        }
        Para para = document.body().paraOf(ending);
        if (para == null || para.mark() == 0) {
            throw new DocException("Cannot use the section: the break that ended it has been deleted.");
        }
        return para.end();
    }
}
