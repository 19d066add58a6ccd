package io.github.docrange.benchmarks;

import io.github.docrange.Comment;
import io.github.docrange.Doc;
import io.github.docrange.Field;
import io.github.docrange.Items;
import io.github.docrange.Note;
import io.github.docrange.Range;
import io.github.docrange.Revision;
import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.list.ListKind;
import io.github.docrange.section.SectionStart;
import io.github.docrange.text.Unit;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loops that ask about one item and then edit it. Each starts from paragraphs that read "Clause 7 is due today.", and
 * counts the answers that were right, which must be one for each paragraph.
 */
public enum Loop {
    COMMENTS_IN("Clause # is due today. Seen.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("due").forEach(due -> doc.comments().add(due, "When?", "Ann"));
        }

        @Override
        int run(Doc doc) {
            return askAndEdit(doc, paragraph -> doc.comments().in(paragraph).count() == 1);
        }
    },
    REVISIONS_IN("Clause # is paid today. Seen.") {
        @Override
        void prepare(Doc doc) {
            doc.tracking("Ann", () -> doc.findText("due").replaceWith("paid"));
        }

        @Override
        int run(Doc doc) {
            return askAndEdit(doc, paragraph -> doc.revisions().in(paragraph).count() == 2);
        }
    },
    OTHERS_IN("Clause<FN:See above.> # Enter text. 1 today. Seen.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("Clause")
                    .forEach(clause ->
                            doc.bookmarks().add(clause, doc.bookmarks().uniqueName("clause")));
            doc.contentControls().addAll(doc.findText("is"), Control.text());
            doc.findText("today").forEach(today -> doc.hyperlinks().add(today, "https://example.org/"));
            doc.findText("due").forEach(due -> doc.fields().add(due, FieldCode.of("PAGE"), "1"));
            doc.findText("Clause").forEach(clause -> doc.footnotes().add(clause, "See above."));
        }

        @Override
        int run(Doc doc) {
            return askAndEdit(
                    doc,
                    paragraph -> Stream.of(
                                    doc.bookmarks().in(paragraph),
                                    doc.contentControls().in(paragraph),
                                    doc.hyperlinks().in(paragraph),
                                    doc.fields().in(paragraph),
                                    doc.footnotes().in(paragraph))
                            .allMatch(items -> items.count() == 1));
        }
    },
    LABELS("Clause # is due today. Seen.") {
        @Override
        void prepare(Doc doc) {
            doc.lists().apply(doc.body(), ListKind.NUMBERS);
        }

        @Override
        int run(Doc doc) {
            return askAndEdit(doc, paragraph -> doc.lists().labelOf(paragraph).equals(numberIn(paragraph) + "."));
        }
    },
    NOTE_LABELS("Clause # is due<FN:See above. Seen.> today.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("due")
                    .forEach(due ->
                            doc.footnotes().add(due, "See above.").range().style("List Number"));
        }

        @Override
        int run(Doc doc) {
            int[] number = {0};
            return count(doc.footnotes(), note -> {
                boolean right = doc.lists().labelOf(note.range()).equals(++number[0] + ".");
                note.range().insertAfter(" Seen.");
                return right;
            });
        }
    },
    PARAGRAPHS("Clause # is due today. Seen.") {
        @Override
        int run(Doc doc) {
            int right = 0;
            for (int i = 0; i < doc.body().paragraphs().count(); i++) {
                right += numberIn(doc.body().paragraphs().get(i)) == i + 1 ? 1 : 0;
                markSeen(doc.body().paragraphs().get(i));
            }
            return right;
        }
    },
    BY_INDEX("Term # paid 1 today.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("Clause")
                    .forEach(clause ->
                            doc.bookmarks().add(clause, doc.bookmarks().uniqueName("clause")));
            doc.contentControls().addAll(doc.findText("is"), Control.text());
            doc.findText("today").forEach(today -> doc.hyperlinks().add(today, "https://example.org/"));
            doc.findText("due").forEach(due -> doc.fields().add(due, FieldCode.of("PAGE"), "0"));
            doc.findText(".").forEach(stop -> doc.comments().add(stop, "Is that all?", "Ann"));
        }

        @Override
        int run(Doc doc) {
            return Collections.min(List.of(
                    byIndex(
                            doc::bookmarks,
                            bookmark -> bookmark.setText("Term").text().equals("Term")),
                    byIndex(
                            doc::contentControls,
                            control -> control.setValue("paid").value().equals("paid")),
                    byIndex(
                            doc::hyperlinks,
                            link -> link.setScreenTip("Now").screenTip().equals("Now")),
                    byIndex(doc::fields, field -> field.setResult("1").result().equals("1")),
                    byIndex(doc::comments, comment -> comment.resolve().isResolved())));
        }
    },
    ACCEPT_FIRST("Clause # is today.") {
        @Override
        void prepare(Doc doc) {
            doc.tracking("Ann", () -> doc.findText("due ").delete());
        }

        @Override
        int run(Doc doc) {
            return untilEmpty(doc::revisions, Revision::accept);
        }
    },
    ACCEPT_BY_AUTHOR("Clause # is paid.") {
        @Override
        void prepare(Doc doc) {
            doc.tracking("Ann", () -> doc.findText("due ").delete());
            doc.tracking("Bo", () -> doc.findText("today").replaceWith("paid"));
        }

        @Override
        int run(Doc doc) {
            return untilEmpty(() -> doc.revisions().by("Ann"), Revision::accept);
        }
    },
    DELETE_FIRST("Clause # is 1 today.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("Clause").forEach(clause -> doc.comments().add(clause, "Which?", "Ann"));
            doc.findText("today").forEach(today -> doc.footnotes().add(today, "See above."));
            doc.findText("due").forEach(due -> doc.fields().add(due, FieldCode.of("PAGE"), "1"));
        }

        @Override
        int run(Doc doc) {
            int comments = untilEmpty(doc::comments, Comment::delete);
            int notes = untilEmpty(doc::footnotes, Note::delete);
            int fields = untilEmpty(doc::fields, Field::unlink);
            return comments == notes && notes == fields ? fields : 0;
        }
    },
    HEADERS("Clause # is due today.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("Clause").stream()
                    .skip(1)
                    .forEach(clause -> doc.sections().insertBreak(clause, SectionStart.NEXT_PAGE));
        }

        @Override
        int run(Doc doc) {
            int right = 0;
            for (int i = 0; i < doc.sections().count(); i++) {
                Range header = doc.sections().get(i).header().unlink().range();
                // The new header is a copy of the one before.
                right += header.text().strip().equals(i == 0 ? "" : "Part " + i) ? 1 : 0;
                header.setText("Part " + (i + 1));
            }
            return right;
        }
    },
    TRACKED_DELETE("") {
        @Override
        int run(Doc doc) {
            int[] right = {0};
            List<Range> paragraphs = doc.body().paragraphs().stream().toList();
            doc.tracking(
                    "Ann",
                    () -> paragraphs.forEach(paragraph -> {
                        right[0] += numberIn(paragraph) == right[0] + 1 ? 1 : 0;
                        paragraph.delete();
                    }));
            return right[0];
        }
    },
    RELOCATE("Clause # due is today.") {
        @Override
        int run(Doc doc) {
            return count(doc.findText("due "), due -> {
                Range target = due.collapseToStart().move(Unit.WORD, -1);
                if (numberIn(due.expand(Unit.PARAGRAPH)) % 2 == 0) {
                    doc.tracking("Bo", () -> due.relocateTo(target));
                } else {
                    due.relocateTo(target);
                }
                return due.text().equals("due ");
            });
        }
    },
    ADD_FIELDS("Clause # is # today.") {
        @Override
        int run(Doc doc) {
            return count(doc.findText("due"), due -> showsItsNumber(doc.fields().add(due, SEQUENCE)));
        }
    },
    UPDATE_FIELDS("Clause # is # today.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("due").forEach(due -> doc.fields().add(due, SEQUENCE, "0"));
        }

        @Override
        int run(Doc doc) {
            return count(doc.fields(), field -> {
                field.update();
                return showsItsNumber(field);
            });
        }
    },
    ONE_PARAGRAPH("Clause # is paid today.") {
        @Override
        void prepare(Doc doc) {
            doc.findText("\rClause").replaceWith(" Clause");
        }

        @Override
        int run(Doc doc) {
            return count(doc.findText("due"), due -> due.setText("paid").text().equals("paid"));
        }
    },
    LINKS_IN_ONE_PARAGRAPH("Clause # is due today.") {
        @Override
        void prepare(Doc doc) {
            ONE_PARAGRAPH.prepare(doc);
        }

        @Override
        int run(Doc doc) {
            return count(doc.findText("due"), due -> {
                doc.hyperlinks().add(due, "https://example.org/");
                return doc.hyperlinks().in(due).count() == 1;
            });
        }
    };

    private static final FieldCode SEQUENCE = FieldCode.parse("SEQ Clause");

    private final String result;

    /** In {@code result}, which is what each paragraph must read afterwards, a "#" stands for its number. */
    Loop(String result) {
        this.result = result;
    }

    /** Makes the file that the loop starts from. */
    byte[] input(int size) {
        Doc doc = Doc.create();
        doc.body().setText(text("Clause # is due today.", size));
        prepare(doc);
        return doc.toBytes();
    }

    /** Gives the text that the body must have afterwards, with a paragraph for each clause. */
    String expectedText(int size) {
        return text(result, size);
    }

    /** Adds to the plain paragraphs what the loop asks about. */
    void prepare(Doc doc) {}

    /** Runs the loop, and counts the right answers. */
    abstract int run(Doc doc);

    private static String text(String pattern, int size) {
        return IntStream.rangeClosed(1, size)
                .mapToObj(number -> pattern.replace("#", Integer.toString(number)))
                .collect(Collectors.joining("\r"));
    }

    /** Asks about each paragraph and then edits it. Every second edit is tracked. */
    private static int askAndEdit(Doc doc, Predicate<Range> question) {
        return count(doc.body().paragraphs(), paragraph -> {
            boolean right = question.test(paragraph);
            if (numberIn(paragraph) % 2 == 0) {
                doc.tracking("Bo", () -> markSeen(paragraph));
            } else {
                markSeen(paragraph);
            }
            return right;
        });
    }

    private static void markSeen(Range paragraph) {
        paragraph.story().range(paragraph.start(), paragraph.end() - 1).insertAfter(" Seen.");
    }

    private static <T> int count(Iterable<T> items, Predicate<T> step) {
        int right = 0;
        for (T item : items) {
            right += step.test(item) ? 1 : 0;
        }
        return right;
    }

    private static <T> int byIndex(Supplier<Items<T>> items, Predicate<T> step) {
        int right = 0;
        for (int i = 0; i < items.get().count(); i++) {
            right += step.test(items.get().get(i)) ? 1 : 0;
        }
        return right;
    }

    private static <T> int untilEmpty(Supplier<Items<T>> items, Consumer<T> remove) {
        int removed = 0;
        for (; items.get().count() > 0; removed++) {
            remove.accept(items.get().get(0));
        }
        return removed;
    }

    private static boolean showsItsNumber(Field field) {
        return field.result().equals(Integer.toString(numberIn(field.range().expand(Unit.PARAGRAPH))));
    }

    private static int numberIn(Range paragraph) {
        return Integer.parseInt(paragraph.text().split(" ", 3)[1]);
    }
}
