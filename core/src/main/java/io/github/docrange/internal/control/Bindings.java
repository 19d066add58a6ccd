package io.github.docrange.internal.control;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries the values of data-bound controls to their stores. Word shows the stored value when it opens a file. */
final class Bindings {
    /** The bound controls whose text has been edited, with their stories. Saving stores their values. */
    private static final class Edited {
        final Map<Node, TextStory> controls = new LinkedHashMap<>();

        Edited(Document document) {
            document.beforeSave(() -> flush(document));
        }
    }

    private Bindings() {}

    /** Remembers a control whose text has changed, if it is bound to data. */
    static void noteEdit(TextStory story, Node control) {
        Node properties = control.child("sdtPr");
        if (properties != null
                && properties.mayHold("dataBinding")
                && edited(story.document()).put(control, story) == null) {
            story.document().onRollback(() -> edited(story.document()).remove(control));
        }
    }

    /** Stores the value of every bound control whose text has been edited. */
    static void flush(Document document) {
        Map<Node, TextStory> edited = edited(document);
        if (edited.isEmpty()) {
            return;
        }
        Map<Binding, List<Sdt>> twins = new LinkedHashMap<>();
        for (Node node : List.copyOf(edited.keySet())) {
            Sdt control = new Sdt(Objects.requireNonNull(edited.get(node)), node);
            forget(control);
            Binding binding = control.isAlive() ? prepare(control) : null;
            if (binding != null) {
                twins.computeIfAbsent(binding, key -> new ArrayList<>()).add(control);
            }
        }
        twins.values().forEach(Bindings::releaseRivals);
        ControlIndex.keepThrough(
                document,
                () -> twins.forEach((binding, controls) -> store(controls.get(controls.size() - 1), binding)));
    }

    /** A store holds one value, so the controls that differ from the last one keep their text by leaving it. */
    private static void releaseRivals(List<Sdt> twins) {
        Sdt last = twins.get(twins.size() - 1);
        String value = last.stored();
        for (Sdt twin : twins) {
            if (!twin.stored().equals(value)) {
                unbind(twin, "it takes the different text of " + place(last));
            }
        }
    }

    /** Stores a control's value, and shows it in the other controls that are bound to the same place. */
    static void push(Sdt control) {
        forget(control);
        Binding binding = prepare(control);
        if (binding != null) {
            store(control, binding);
        }
    }

    static void pushIfEdited(Sdt control) {
        if (edited(control.story.document()).containsKey(control.node)) {
            push(control);
        }
    }

    /** Gives the binding to write through, or ends it if the control's content cannot be stored. */
    private static @Nullable Binding prepare(Sdt control) {
        Node properties = control.properties();
        Binding binding = control.kind() == ControlKind.OTHER ? null : Binding.of(properties);
        if (binding == null) {
            return null;
        }
        if (binding.steps().isEmpty()
                || control.kind() == ControlKind.PICTURE
                || properties.child("dataBinding") == null) {
            unbind(
                    control,
                    binding.steps().isEmpty()
                            ? "its XPath is more than names and positions"
                            : "it is a picture or formatted text");
            return null;
        }
        Node picker = properties.child("date");
        if (picker != null) {
            ControlDates.follow(picker, control.value());
        }
        return binding;
    }

    private static void unbind(Sdt control, String why) {
        control.properties().drop("dataBinding").drop("w15:dataBinding");
        control.span()
                .report(
                        DiagnosticKind.BINDING_REMOVED,
                        "The data behind " + place(control) + " was not updated: " + why
                                + ". The control is no longer bound, so that Word shows the edit.");
    }

    private static void store(Sdt control, Binding binding) {
        Document document = control.story.document();
        String value = control.stored();
        if (!binding.write(document.parts(), value)) {
            control.span()
                    .report(
                            DiagnosticKind.DATA_NOT_UPDATED,
                            "The data behind " + place(control)
                                    + " was not updated: the file has no value at its XPath.");
            return;
        }
        for (Sdt twin : ControlIndex.of(document).boundTo(binding)) {
            if (twin.node != control.node && twin.holdsValue() && !twin.stored().equals(value)) {
                twin.show(value, false);
            }
            forget(twin);
        }
    }

    private static void forget(Sdt control) {
        Document document = control.story.document();
        Map<Node, TextStory> edited = edited(document);
        if (edited.remove(control.node) != null) {
            document.onRollback(() -> edited.put(control.node, control.story));
        }
    }

    private static String place(Sdt control) {
        Span span = control.span();
        return control + ", " + control.story.place(span.start(), span.end());
    }

    private static Map<Node, TextStory> edited(Document document) {
        return document.service(Edited.class, Edited::new).controls;
    }
}
