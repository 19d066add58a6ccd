package io.github.docrange.internal.control;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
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
                TextStory story = document.stories().of(part, node);
                if (node.is("sdt")) {
                    add(new Sdt(story, node));
                } else if (node.up().attr("fldCharType", "").equals("begin") && story.paraOf(node) != null) {
                    add(new LegacyField(story, node.up()));
                }
            }
        }
    }

    /** Gives the index as it is now. */
    public static ControlIndex of(Document document) {
        return cache(document).get(() -> new ControlIndex(document));
    }

    /** Lists the controls part by part, starting with the body. If a scope is given, lists only those that meet it. */
    public List<FormItem> all(@Nullable Span scope) {

        return within(all, scope);
    }

    /** Lists the controls whose tag is the name. If there are none, lists those whose title is the name. */
    public List<FormItem> named(String name, @Nullable Span scope) {

        List<FormItem> tagged = within(byTag.getOrDefault(name, List.of()), scope);
        return tagged.isEmpty() ? within(byTitle.getOrDefault(name, List.of()), scope) : tagged;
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

    private static List<FormItem> within(List<FormItem> items, @Nullable Span scope) {
        return items.stream()
                .filter(item -> item.isAlive() && (scope == null || meets(item, scope)))
                .toList();
    }

    private static boolean meets(FormItem item, Span scope) {
        return item.story == scope.story() && Stretch.of(item.span()).meets(Stretch.of(scope));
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
}
