package io.github.docrange.internal.control;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.BlockWindow;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An index of a document's controls and legacy fields. It stays valid while values are set and controls are unwrapped,
 * and is read again after any other change.
 */
public final class ControlIndex {

    private final List<FormItem> all = new ArrayList<>();
    private final Map<String, List<FormItem>> byTag = new HashMap<>();
    private final Map<String, List<FormItem>> byTitle = new HashMap<>();
    private final Map<Binding, List<Sdt>> byBinding = new HashMap<>();

    private ControlIndex(Document document) {
        for (Part part : document.stories().parts()) {
            for (Node node : part.root().descendants("sdt", "ffData")) {
                FormItem item = itemOf(document.stories().of(part, node), node);
                if (item != null) {
                    add(item);
                }
            }
        }
    }

    /** Gives the index as it is now. */
    public static ControlIndex of(Document document) {
        return cache(document).get(() -> new ControlIndex(document));
    }

    /** Lists the controls part by part, starting with the body. If a scope is given, lists only those that meet it. */
    public static List<FormItem> all(Document document, @Nullable Span scope) {
        return scope == null ? alive(of(document).all) : in(scope);
    }

    /** Lists the controls whose tag is the name. If there are none, lists those whose title is the name. */
    public static List<FormItem> named(Document document, String name, @Nullable Span scope) {
        if (scope == null) {
            List<FormItem> tagged = alive(of(document).byTag.getOrDefault(name, List.of()));
            return tagged.isEmpty() ? alive(of(document).byTitle.getOrDefault(name, List.of())) : tagged;
        }
        List<FormItem> near = name.isEmpty() ? List.of() : in(scope);
        List<FormItem> tagged =
                near.stream().filter(item -> item.tag().equals(name)).toList();
        return tagged.isEmpty()
                ? near.stream().filter(item -> item.title().equals(name)).toList()
                : tagged;
    }

    List<Sdt> boundTo(Binding binding) {

        return byBinding.getOrDefault(binding, List.of()).stream()
                .filter(control -> control.isAlive() && !control.hasOnlyDeletedParagraphs())
                .toList();
    }

    /** Runs, as one change, an edit that adds no control, so that the index need not be read again. */
    static void keepThrough(Document document, Runnable edit) {
        document.atomically(() -> cache(document).keepThrough(edit));
    }

    private static Cache<ControlIndex> cache(Document document) {
        return document.cache(ControlIndex.class, Dependency::onDocument);
    }

    private static List<FormItem> alive(List<FormItem> items) {
        return items.stream().filter(FormItem::isAlive).toList();
    }

    /** Reads only the paragraphs around the span, so it needs no index and an edit elsewhere costs nothing. */
    private static List<FormItem> in(Span scope) {
        TextStory story = scope.story();
        // A legacy field that reaches the span may begin in an earlier paragraph.
        Para first = scope.start() == 0 ? null : story.paraAt(scope.start() - 1);
        while (first != null && first.startsInField()) {
            first = first.previous();
        }
        BlockWindow window = new BlockWindow(
                story,
                first == null ? null : first.node(),
                BlockWindow.around(scope).last());
        List<FormItem> found = new ArrayList<>();
        for (Node node : window.elements("sdt", "ffData")) {
            FormItem item = story.document().stories().of(story.part(), node) == story ? itemOf(story, node) : null;
            if (item != null && item.isAlive() && Stretch.of(item.span()).meets(Stretch.of(scope))) {
                found.add(item);
            }
        }
        return found;
    }

    /** Gives the item of a {@code w:sdt} or {@code w:ffData}, or null for data that belongs to no field. */
    private static @Nullable FormItem itemOf(TextStory story, Node node) {
        if (node.is("sdt")) {
            return new Sdt(story, node);
        }
        boolean begins = node.up().attr("fldCharType", "").equals("begin") && story.paraOf(node) != null;
        return begins ? new LegacyField(story, node.up()) : null;
    }

    private void add(FormItem item) {
        all.add(item);
        if (!item.tag().isEmpty()) {
            byTag.computeIfAbsent(item.tag(), key -> new ArrayList<>()).add(item);
        }
        if (!item.title().isEmpty()) {
            byTitle.computeIfAbsent(item.title(), key -> new ArrayList<>()).add(item);
        }
        if (item instanceof Sdt control) {
            Binding binding = Binding.of(control.properties());
            if (binding != null) {
                byBinding.computeIfAbsent(binding, key -> new ArrayList<>()).add(control);
            }
        }
    }

    /** Makes the dependency of a list of {@link #all} controls and legacy fields. */
    public static Dependency dependencyOfAll(Document document) {
        return Dependency.onElements(document, "sdt", "ffData", AnchorKind.CONTROL_DELETION.start);
    }
}
