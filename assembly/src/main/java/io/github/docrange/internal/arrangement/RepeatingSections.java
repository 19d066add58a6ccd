package io.github.docrange.internal.arrangement;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.control.FormItem;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.table.RowEdits;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds and removes the items of repeating-section controls. */
public final class RepeatingSections {

    private static final String SECTION = "w15:repeatingSection";
    private static final String ITEM = "w15:repeatingSectionItem";

    private RepeatingSections() {}

    /** Lists the items of a repeating section. Any other control has none. */
    public static List<FormItem> itemsOf(FormItem section) {

        Node content = isSection(section.element()) ? section.element().child("sdtContent") : null;
        List<Node> nodes = content == null ? List.of() : content.children("sdt");
        return nodes.stream()
                .filter(node -> node.at("sdtPr", ITEM) != null)
                .map(node -> FormItem.ofControl(section.story(), node))
                .filter(FormItem::isAlive)
                .toList();
    }

    /** Makes a copy of an item for each of some values, and then shows each to the user's code, in one transaction. */
    public static <T extends @Nullable Object> List<FormItem> forEach(
            FormItem item, Iterable<? extends T> values, BiConsumer<FormItem, T> filler) {
        return Repetition.<FormItem, T>fill(item.story().document(), values, filler, count -> copies(item, count));
    }

    /** Makes an item stand a number of times in its section, and gives the copies. For 0, it is deleted. */
    public static List<FormItem> copies(FormItem item, int count) {
        TextStory story = item.story();
        Node control = item.element();
        Function<String, DocException> refusal = why -> item.refusal(count == 0 ? "delete" : "repeat", why);
        if (!item.isAlive() || control.at("sdtPr", ITEM) == null) {
            throw refusal.apply("it is no item of a repeating section");
        } else if (control.at("sdtContent", "tc") != null) {
            throw refusal.apply("it stands around a cell, and not around rows or paragraphs");
        }
        Stretch text = Stretch.of(new NodePositions(story).span(control));
        return story.document().atomic(() -> {
            List<FormItem> copies = new ArrayList<>(count == 0 ? List.of() : List.of(item));
            if (count == 0) {
                delete(story, control, text);
            } else if (count > 1) {
                Repetition.copies(
                        Excerpt.ofBlocks(story, control, control, refusal),
                        text,
                        count,
                        copy -> copies.add(FormItem.ofControl(
                                story, copy.descendants("sdt").get(0))));
            }
            return copies;
        });
    }

    private static void delete(TextStory story, Node item, Stretch text) {
        itemsChange(story, item);
        List<Node> rows = Blocks.parts(item, "tr");
        if (rows.isEmpty()) {
            Editor.apply(story, Edit.delete(text.start(), text.end()));
        } else {
            Grid grid = Grid.of(story, Objects.requireNonNull(item.ancestor("tbl")));
            RowEdits.delete(
                    grid,
                    rows.stream()
                            .map(grid::rowIndex)
                            .filter(index -> index >= 0)
                            .toList());
        }
        if (item.isIn(story.root())) {
            Removal.unwrapControl(story.document(), item);
        }
    }

    static boolean isSection(Node node) {
        return node.is("sdt") && node.at("sdtPr", SECTION) != null;
    }

    /** Gives the repeating section among whose items a node stands, if there is one. */
    static @Nullable Node sectionOf(Node node) {
        return node.up().is("sdtContent") && isSection(node.up().up())
                ? node.up().up()
                : null;
    }

    /** Is called before a child of a repeating section comes or goes, and does nothing for any other node. Word builds the items of a bound section anew from its data when it opens a
     * file, which would undo the change, so the section is unbound.
     */
    static void itemsChange(TextStory story, Node node) {
        Node section = sectionOf(node);
        if (section != null && section.at("sdtPr", "w15:dataBinding") != null) {
            story.document().refuseIfTracking("change the items of a repeating section that is bound to data");
            section.ensure("sdtPr").drop("w15:dataBinding");
            new NodePositions(story)
                    .span(section)
                    .report(
                            DiagnosticKind.BINDING_REMOVED,
                            "The data behind " + Controls.nameOf(section) + " in " + story.name()
                                    + " has other items than the repeating section now. The section is no longer bound, so that Word shows the edit.");
        }
    }

    /** Is called before some text is deleted, which may be all that an item has. */
    static void itemsGo(TextStory story, Stretch text) {
        for (Node control = Blocks.enclosing(story.paraAt(text.start()).node(), "sdt");
                control != null;
                control = Blocks.enclosing(control, "sdt")) {
            if (story.covers(text.start(), text.end(), control)) {
                itemsChange(story, control);
            }
        }
    }
}
