package io.github.docrange.internal.control;

import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.opc.DataStores;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings the data that another document's controls are bound to. Word shows the stored value when it opens a file, so a control
 * that met the target's data would lose its own. The target's stores all stay as they are.
 */
final class StoreImport implements DocumentImport.Step {

    private final Parts source;
    private final Parts target;

    /** For each store of the source, the part that holds its data in the target. */
    private final Map<Part, Part> stores = new HashMap<>();

    StoreImport(Document source, Document target) {
        this.source = source.parts();
        this.target = target.parts();
    }

    @Override
    public void fit(Node copy, Part from, Part to) {
        for (Node element : copy.descendants("dataBinding", "w15:dataBinding")) {
            Binding binding = Binding.of(element.up());
            if (binding != null) {
                rebind(element, binding);
            }
        }
    }

    private void rebind(Node element, Binding binding) {
        Part store = binding.storeIn(source);
        Part met = binding.storeIn(target);
        if (store == null) {
            // The source has no data for the control, which shows its own text there.
            if (met != null && binding.valueIn(met) != null) {
                element.remove();
            }
        } else if (!binding.isToProperties()) {
            element.set(
                    "storeItemID", DataStores.idOf(stores.computeIfAbsent(store, absent -> importStore(store, met))));
        } else if (met == null || !Objects.equals(binding.valueIn(store), binding.valueIn(met))) {
            // The target has other document properties, so the bound ones alone are kept in a store of their own.
            Part own = DataStores.all(target).stream()
                    .filter(other -> other.root().is(store.root().name())
                            && Objects.equals(binding.valueIn(store), binding.valueIn(other)))
                    .findFirst()
                    .orElseGet(() -> stores.computeIfAbsent(
                            store, absent -> DataStores.add(target, store.root().shell())));
            Node value = binding.elementIn(store);
            if (value != null && own.root().child(value.name()) == null) {
                own.root().append(value.copy());
            }
            element.set("storeItemID", DataStores.idOf(own));
        }
    }

    private Part importStore(Part store, @Nullable Part met) {
        String id = DataStores.idOf(store);
        if (met != null
                && !id.isEmpty()
                && id.equals(DataStores.idOf(met))
                && NodeSearch.outline(met.root()).equals(NodeSearch.outline(store.root()))) {
            return met;
        }
        return DataStores.addCopy(target, store);
    }
}
