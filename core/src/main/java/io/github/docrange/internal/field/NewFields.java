package io.github.docrange.internal.field;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.field.Caption;
import io.github.docrange.field.CrossReference;
import io.github.docrange.field.FieldCode;
import io.github.docrange.field.KeptReason;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.format.FormatWriter;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.insert.NewParagraphs;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inserts fields, and the captions, cross-references and index entries that are made of them. */
public final class NewFields {
    private NewFields() {}

    /** Puts a field in the place of a span. It shows the given result, or a computed one if that is null. */
    public static LiveField add(Span span, FieldCode code, @Nullable String result) {
        TextStory story = span.story();
        return story.document().atomic(() -> {
            Para host = story.length() == 0 ? null : story.paraAt(span.start());
            boolean contentsAlone = code.type().equals("TOC")
                    && host != null
                    && host.role().first() != null
                    && span.start() == host.start()
                    && span.endBeforeMark() == host.start() + host.content().length();
            Content content = new Content();
            Node head = FieldMarkup.add(content, code, result != null ? result : standIn(code), null);
            Editor.apply(story, Edit.replace(span.start(), span.endBeforeMark(), content));
            LiveField field = LiveField.at(story, head);
            if (contentsAlone) {
                // The field ends in this paragraph, which must not stay behind as an empty heading or list item.
                PropertyEdits.change(
                        story.document(),
                        field.site().para().node(),
                        "pPr",
                        properties -> properties.drop("pStyle").drop("numPr").drop("outlineLvl"));
            }
            if (result == null) {
                compute(field);
            }
            return field;
        });
    }

    /** Puts a cross-reference to a span in the place of another. */
    public static LiveField crossReference(Span at, Span target, CrossReference kind) {
        return at.story().document().atomic(() -> {
            Span shown = kind == CrossReference.CAPTION_LABEL || kind == CrossReference.CAPTION_TEXT
                    ? captionPart(target, kind)
                    : kind == CrossReference.NOTE_NUMBER ? noteMark(target) : target;
            if (shown.story() == at.story()
                    && (kind == CrossReference.TEXT
                            || kind == CrossReference.CAPTION_LABEL
                            || kind == CrossReference.CAPTION_TEXT)
                    && at.start() < shown.endBeforeMark()
                    && shown.start() < at.end()) {
                throw new DocException("Cannot put a reference to "
                        + shown.story().place(shown.start(), shown.end()) + " inside that text: it would show itself.");
            }
            Node control = at.story().length() == 0
                    ? null
                    : Controls.plainAround(at.story().paraAt(at.endBeforeMark()).node());
            boolean present = control != null && !RevisionMarkup.isControlDeleted(control);
            LiveField field = addReference(at, ReferenceTargets.bookmark(shown), kind);
            // The target's bookmark may have moved this control inside its paragraph, where it counts as replaced text.
            if (control != null
                    && present
                    && (!control.isIn(at.story().root()) || RevisionMarkup.isControlDeleted(control))) {
                field.site()
                        .span()
                        .report(
                                DiagnosticKind.CONTROL_REMOVED,
                                "With the text that " + field.site().place() + " replaces, " + Controls.nameOf(control)
                                        + " has gone.");
            }
            return field;
        });
    }

    /** Puts a cross-reference to a bookmark in the place of a span. */
    public static LiveField crossReference(Span at, String bookmark, CrossReference kind) {
        BookmarkPair pair = BookmarkIndex.of(at.story().document()).find(bookmark);
        if (pair == null) {
            throw new DocException(
                    "Cannot refer to the bookmark \"" + bookmark + "\": the document has none of that name.");
        }
        return kind == CrossReference.CAPTION_LABEL || kind == CrossReference.CAPTION_TEXT
                ? crossReference(at, pair.span(), kind)
                : addReference(at, pair.name(), kind);
    }

    /** A reference that takes the place of its own target is broken from the start, unless it means the paragraph or note that it is in. */
    private static LiveField addReference(Span at, String bookmark, CrossReference kind) {
        Document document = at.story().document();
        Span target = Objects.requireNonNull(BookmarkIndex.of(document).find(bookmark))
                .span();
        Stretch replaced = new Stretch(at.start(), at.endBeforeMark());
        boolean covered = target.story() == at.story()
                && replaced.holds(target.start(), target.endBeforeMark())
                && (target.start() < target.end() ? !replaced.isEmpty() : replaced.start() < target.start());
        boolean inNote = at.story().kind() == StoryKind.FOOTNOTE || at.story().kind() == StoryKind.ENDNOTE;
        boolean showsTarget = kind == CrossReference.TEXT || (kind == CrossReference.NOTE_NUMBER && !inNote);
        if (!covered
                || (showsTarget
                        ? target.start() == target.end()
                        : replaced.end() <= at.story().paraAt(at.start()).end() - 1)) {
            return add(at, reference(bookmark, kind), null);
        }
        String lost = kind == CrossReference.TEXT ? Marks.plain(target.text()).replace('\n', ' ') : "";
        return document.atomic(() -> {
            LiveField field = add(at, reference(bookmark, kind), lost.isBlank() ? FieldMarkup.UNKNOWN : lost);
            field.site()
                    .span()
                    .report(
                            DiagnosticKind.MISSING_SOURCE,
                            "There is no target for " + field.site().place() + ": it has taken that target's place.");
            return field;
        });
    }

    /** Puts an index entry after a span. A colon or semicolon in a level is text. */
    public static LiveField indexEntry(Span span, List<String> levels) {
        if (levels.stream().anyMatch(String::isBlank)) {
            throw new DocException("Cannot add the index entry " + levels + ": each level needs a text.");
        }
        String entry = levels.stream()
                .map(CodeSyntax::quote)
                .map(level -> level.substring(1, level.length() - 1).replaceAll("[:;]", "\\\\$0"))
                .collect(Collectors.joining(":"));
        return span.story().document().atomic(() -> {
            int end = PlainControls.outside(span.story(), span.endBeforeMark());
            return add(span.story().span(end, end), FieldCode.parse("XE \"" + entry + '"'), null);
        });
    }

    /** Adds a caption paragraph beside the paragraphs or the table that a span touches, and gives its span. */
    public static Span caption(Span span, Caption caption) {
        TextStory story = span.story();
        Document document = story.document();
        return document.atomic(() -> {
            Consumer<Node> labelFormatter = rPr -> {
                rPr.clear();
                FormatWriter.font(rPr, caption.labelFont());
            };
            String name = caption.label().replaceAll("\\h+", "_");
            FieldCode count = FieldCode.of("SEQ").withArgument(name).withSwitch("*", caption.numberFormat());
            Content content = new Content().text(caption.label() + " ", labelFormatter);
            List<Node> heads = new ArrayList<>();
            if (caption.chapterStyle().isPresent()) {
                Node chapter = StyleDefinitions.of(document)
                        .require(caption.chapterStyle().get());
                String style = StyleSheet.name(chapter);
                if (!document.body().root().mayHold("numPr")
                        && StyleSheet.of(document).chain(chapter).stream()
                                .allMatch(it -> it.at("pPr", "numPr") == null)) {
                    span.report(
                            DiagnosticKind.FIELD_NOT_COMPUTED,
                            "Captions show 0 as their chapter, since the style \"" + style + "\" is not numbered.");
                }
                if (style.matches("(?i)heading [1-9]")) {
                    style = style.substring(style.length() - 1);
                    count = count.withSwitch("s", style);
                } else {
                    PendingFields.of(document).restartAt(name, style);
                }
                heads.add(FieldMarkup.add(
                        content,
                        FieldCode.of("STYLEREF").withArgument(style).withSwitch("s"),
                        FieldMarkup.UNKNOWN,
                        labelFormatter));
                content.text(caption.chapterSeparator(), labelFormatter);
            }
            heads.add(FieldMarkup.add(content, count, FieldMarkup.UNKNOWN, labelFormatter));
            if (!caption.text().isEmpty()) {
                content.text((caption.separator() + caption.text()).replaceAll("\\R", "\u000B"), Node::clear);
            }
            Span added = caption.isAbove()
                    ? NewParagraphs.before(span, content)
                    : NewParagraphs.after(withCaptionsBelow(span, caption), content);
            style(document, story.paraAt(added.start()).node(), caption.isAbove());
            PendingFields.of(document)
                    .compute(heads.stream()
                            .map(head -> LiveField.at(story, head))
                            .toList());
            return added;
        });
    }

    /**
     * Gives the last caption of the same label that already follows a span, or else the span. A new caption goes after
     * that, so that several captions of one paragraph stand in the order in which they were added.
     */
    private static Span withCaptionsBelow(Span span, Caption caption) {
        TextStory story = span.story();
        Span below = span;
        Para last = story.length() == 0 ? null : story.paraAt(Math.max(span.start(), span.end() - 1));
        for (Para next = last == null ? null : last.next();
                last != null
                        && next != null
                        && next.node().parent() == last.node().parent()
                        && next.content().startsWith(caption.label() + " ")
                        && StyleDefinitions.of(story.document())
                                .id("caption")
                                .equals(next.role().val("pStyle"))
                        && next.node().view().at("pPr", "keepNext") == null;
                next = next.next()) {
            below = story.span(next.start(), next.end());
        }
        return below;
    }

    /** Gives the position after a caption's number and the punctuation that follows it. */
    static int captionTextStart(FieldSite number) {
        int start = number.end();
        int end = number.para().start() + number.para().content().length();
        while (start < end && " \t\u00A0:.-–—".indexOf(number.story.charAt(start)) >= 0) {
            start++;
        }
        return start;
    }

    private static void style(Document document, Node paragraph, boolean keepWithNext) {
        String id = StyleDefinitions.of(document).id("caption");
        PropertyEdits.change(document, paragraph, "pPr", properties -> {
            for (Node child : properties.children()) {
                if (PropertyEdits.isFormat(properties, child) && !child.is("jc")) {
                    child.remove();
                }
            }
            properties.add(Node.of("pStyle", id));
            if (keepWithNext) {
                properties.add(Node.of("keepNext"));
            }
        });
    }

    private static Span captionPart(Span target, CrossReference kind) {
        TextStory story = target.story();
        Para para = story.length() == 0 ? null : story.paraAt(target.start());
        for (FieldSite site : FieldScan.read(story, para, para)) {
            if (site.type().equals("SEQ") && !site.words().has("h")) {
                int end = site.para().start() + site.para().content().length();
                return kind == CrossReference.CAPTION_LABEL
                        ? story.span(site.para().start(), site.end())
                        : story.span(Math.min(end, captionTextStart(site)), end);
            }
        }
        throw new DocException("Cannot refer to " + story.place(target.start(), target.end())
                + " as a caption: its paragraph has no SEQ field.");
    }

    /**
     * Gives the span of a note's mark in the body. The bookmark of a NOTEREF must lie there, even if the caller points at
     * the note's text.
     */
    private static Span noteMark(Span target) {
        Document document = target.story().document();
        NoteIndex notes = NoteIndex.of(document);
        NoteMark mark = target.story() == document.body()
                ? notes.within(target.start(), target.end()).stream()
                        .findFirst()
                        .orElse(null)
                : notes.markOf(target.story().root());
        if (mark == null) {
            throw new DocException("Cannot refer to " + target.story().place(target.start(), target.end())
                    + " as a note: it holds no note mark and lies in no note.");
        }
        return document.body().span(mark.start(), mark.end());
    }

    private static FieldCode reference(String bookmark, CrossReference kind) {
        FieldCode ref = FieldCode.of("REF").withArgument(bookmark);
        FieldCode code = switch (kind) {
            case TEXT, CAPTION_TEXT -> ref;
            // Without the switch, a bold label would be bold in the running text too.
            case CAPTION_LABEL -> ref.withSwitch("*", "MERGEFORMAT");
            case NUMBER -> ref.withSwitch("r");
            case SHORT_NUMBER -> ref.withSwitch("n");
            case FULL_NUMBER -> ref.withSwitch("w");
            case POSITION -> ref.withSwitch("p");
            case NOTE_NUMBER -> FieldCode.of("NOTEREF").withArgument(bookmark);
            case PAGE -> FieldCode.of("PAGEREF").withArgument(bookmark);
        };
        return code.withSwitch("h");
    }

    private static @Nullable String standIn(FieldCode code) {
        String argument = code.arguments().stream().findFirst().orElse("");
        return switch (code.type()) {
            case "PAGE", "NUMPAGES", "SECTIONPAGES" -> "1";
            case "MERGEFIELD" -> "«" + argument.replaceAll("\\p{Cntrl}", "") + "»";
            case "HYPERLINK" -> argument.isEmpty() ? FieldMarkup.UNKNOWN : argument.replaceAll("\\p{Cntrl}", "");
            default -> Updater.RESULTLESS.contains(code.type()) ? null : FieldMarkup.UNKNOWN;
        };
    }

    private static void compute(LiveField field) {
        FieldSite site = field.site();
        Document document = site.story.document();
        if (site.type().equals("TOC")) {
            PendingFields.of(document).computeWaiting();
            if (!new Updater(document).run(List.of(field.site())).kept().isEmpty()) {
                field.site()
                        .span()
                        .report(
                                DiagnosticKind.FIELD_NOT_COMPUTED,
                                "The new table of contents { " + field.site().code()
                                        + " } shows \"?\" for what only Word can"
                                        + " compute, such as its page numbers. fields().setUpdateOnOpen(true) asks Word to.");
            }
            return;
        }
        PendingFields pending = PendingFields.of(document);
        // In a transaction a REF waits too, since its target may hold a caption that still shows "?".
        boolean later = !site.nested.isEmpty()
                || (document.inTransaction() && site.type().equals("REF"));
        try {
            Results.write(
                    List.of(new Evaluator(document, other -> false).locally().result(site)));
        } catch (Evaluator.Postponed e) {
            later = true;
        } catch (Uncomputable e) {
            if (e.reason == KeptReason.MISSING_SOURCE) {
                pending.awaitSource(field);
                return;
            }
            if (!later) {
                PendingFields.warnIfUnknown(site, e);
            }
        }
        if (later) {
            pending.compute(List.of(field));
        }
    }
}
