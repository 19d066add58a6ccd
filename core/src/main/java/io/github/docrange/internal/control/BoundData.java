package io.github.docrange.internal.control;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.OpenException;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The custom XML that a document's controls are bound to. It gives a document that holds some of those controls their values,
 * and no others. Custom XML that no control is bound to is none of its business.
 */
public final class BoundData {
    private final Document source;

    /** Each store, with all the bindings that lead to it. */
    private final Map<Part, Set<Binding>> bindings = new LinkedHashMap<>();

    private final Map<Binding, List<Part>> stores = new HashMap<>();

    public BoundData(Document source) {
        this.source = source;
        List<Part> custom = source.parts().main().relationships().parts("customXml");
        for (Part part : custom.isEmpty() ? List.<Part>of() : source.stories().parts()) {
            for (Node control : part.root().mayHold("dataBinding") ? part.root().peek("sdt") : List.<Node>of()) {
                Binding binding = bindingOf(control);
                if (binding != null && !stores.containsKey(binding)) {
                    List<Part> own = new ArrayList<>(binding.stores(source.parts()));
                    own.removeIf(store -> !custom.contains(store) || !mayHold(store, binding));
                    stores.put(binding, own);
                    own.forEach(store -> bindings.computeIfAbsent(store, key -> new HashSet<>())
                            .add(binding));
                }
            }
        }
    }

    private static boolean mayHold(Part store, Binding binding) {
        try {
            return binding.steps().isEmpty()
                    || binding.steps().get(0).names(store.root().name());
        } catch (OpenException e) {
            // Word cannot read a value from a damaged store either.
            return false;
        }
    }

    private static @Nullable Binding bindingOf(Node control) {
        Node properties = control.child("sdtPr");
        return properties == null ? null : Binding.of(properties);
    }

    /** Removes a control's binding, and tells whether it had one. */
    public static boolean unbind(Node control) {
        boolean bound = bindingOf(control) != null;
        if (bound) {
            Binding.remove(control.ensure("sdtPr"));
        }
        return bound;
    }

    /** Takes the stores out of a copy of the source. */
    public void removeFrom(Document copy) {
        for (Relationship relationship : copy.parts().main().relationships().all()) {
            Part store = relationship.part();
            if (store != null && bindings.containsKey(source.parts().get(store.name()))) {
                relationship.remove();
            }
        }
    }

    /** Adds the stores that a document's controls need. One that also serves other controls has only the values of these. */
    public void copyInto(Document target) {
        Map<Part, Map<Node, Binding>> controls = new LinkedHashMap<>();
        Map<Node, Part> holders = new HashMap<>();
        for (Part part : bindings.isEmpty() ? List.<Part>of() : target.stories().parts()) {
            for (Node control : part.root().descendants("sdt")) {
                Binding binding = bindingOf(control);
                for (Part store : stores.getOrDefault(binding, List.of())) {
                    controls.computeIfAbsent(store, key -> new LinkedHashMap<>())
                            .put(control, binding);
                    holders.put(control, part);
                }
            }
        }
        controls.forEach((store, own) -> {
            if (Set.copyOf(own.values()).equals(bindings.get(store))) {
                add(target, store, null);
                return;
            }
            Values values = new Values();
            own.forEach((control, binding) -> {
                if (!binding.steps().isEmpty()) {
                    values.add(store.root(), binding, control.at("sdtPr", "w15:repeatingSection") != null);
                } else if (unbind(control)) {
                    new NodePositions(target.stories().of(Objects.requireNonNull(holders.get(control)), control))
                            .span(control)
                            .report(
                                    DiagnosticKind.BINDING_REMOVED,
                                    "Left out the data behind " + Controls.nameOf(control)
                                            + ", which is no longer bound:"
                                            + " its XPath is more than names and positions, so its value cannot be told from the others.");
                }
            });
            add(target, store, values.copy(store.root()));
        });
    }

    /** Adds a store with its properties, as it is or with another root. */
    private static void add(Document target, Part store, @Nullable Node root) {
        Parts parts = target.parts();
        Part copy = root == null
                ? parts.create(store.toEntry(), typeOf(store))
                : parts.create(store.name(), typeOf(store), root);
        for (Part properties : store.relationships().parts("customXmlProps")) {
            copy.relationships().add("customXmlProps", parts.create(properties.toEntry(), typeOf(properties)));
        }
        parts.main().relationships().add("customXml", copy);
    }

    private static String typeOf(Part part) {
        return Objects.requireNonNullElse(part.contentType(), "application/xml");
    }

    /** The places of one store that are to keep their values. */
    private static final class Values {
        /** The elements that lead to one of them, each with its attributes that are among them. */
        private final Map<Node, List<Binding.Step>> reached = new HashMap<>();

        private final Set<Node> whole = new HashSet<>();

        /** A repeating section is bound to an element and to all its siblings of the same name. */
        void add(Node root, Binding binding, boolean repeats) {
            Node at = root;
            for (Binding.Step step : binding.steps().subList(1, binding.steps().size())) {
                List<Binding.Step> attributes = reached.computeIfAbsent(at, key -> new ArrayList<>());
                if (step.attribute()) {
                    attributes.add(step);
                    return;
                }
                at = Binding.find(at, step);
                if (at == null) {
                    return;
                }
            }
            whole.add(at);
            if (repeats && at != root) {
                whole.addAll(at.up().children(at.name()));
            }
        }

        /** Copies an element without the other values. Of like siblings it keeps those that give a value its position. */
        Node copy(Node element) {
            if (whole.contains(element)) {
                return element.copy();
            }
            Node copy = element.shell();
            List<Binding.Step> attributes = reached.getOrDefault(element, List.of());
            element.eachAttribute((key, value) -> {
                if (!key.startsWith("xmlns") && attributes.stream().noneMatch(step -> step.names(key))) {
                    copy.set(key, null);
                }
            });
            Map<String, Node> lastNeeded = new HashMap<>();
            for (Node child = element.first(); child != null; child = child.next()) {
                if (whole.contains(child) || reached.containsKey(child) || !lastNeeded.containsKey(child.name())) {
                    lastNeeded.put(child.name(), child);
                }
            }
            lastNeeded.remove(Node.ASIDE);
            for (Node child = element.first(); child != null && !lastNeeded.isEmpty(); child = child.next()) {
                if (lastNeeded.containsKey(child.name())) {
                    copy.append(copy(child));
                    lastNeeded.remove(child.name(), child);
                }
            }
            return copy;
        }
    }
}
