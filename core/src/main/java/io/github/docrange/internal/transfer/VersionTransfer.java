package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Fits content from one version of a document to another version. The two share their styles by name, and the lists that are
 * defined alike. Notes and anchors are left to the caller, who knows which of them both versions have.
 */
public final class VersionTransfer {
    private final Document source;
    private final Document target;
    private final StyleImport styles;
    private final Map<List<Part>, Transfer> transfers = new HashMap<>();

    /** Maps the source's lists to the target's, as {@link ListRule#importedIds} does. */
    private final Map<String, String> listIds = new HashMap<>();

    /** The lists of the target that stand for one of the source, with keys as in {@link #listIds}. */
    private final Set<String> taken = new HashSet<>();

    private final Map<String, Definition> sourceLists;
    private final Map<String, Definition> targetLists;

    /** A {@code w:num}: the id of the levels in which it counts, and how it looks. */
    private record Definition(String levels, String look) {}

    public VersionTransfer(Document source, Document target) {
        this.source = source;
        this.target = target;
        sourceLists = definitions(source);
        targetLists = definitions(target);
        StyleSheet sheet = StyleSheet.of(target);
        boolean mayImport = !sourceLists.equals(targetLists)
                || StyleSheet.of(source).all().stream()
                        .anyMatch(style -> sheet.byName(StyleSheet.storedName(style)) == null);
        UndefinedIds reserved = mayImport ? UndefinedIds.of(target) : new UndefinedIds(Set.of(), Set.of());
        ListRule lists = new ListRule(listIds, ListRule.OfStyle.OWN, Map.of(), reserved.lists(), this::respell);
        StyleRule byName = new StyleRule() {
            @Override
            public boolean standsIn(Node existing, Node style) {
                return true;
            }

            @Override
            public void adapt(Node copy, Node original) {
                shareLists(copy);
                respell(copy);
            }
        };
        styles = new StyleImport(source, target, byName, lists, reserved.styles());
        if (sourceLists.equals(targetLists)) {
            sourceLists.keySet().forEach(id -> pairLists(id, id));
        }
    }

    /** Tells whether both versions define the same lists under the same ids. */
    public boolean listsAgree() {
        return sourceLists.equals(targetLists);
    }

    /**
     * Tells whether a list of the source is one of the target. If they are defined alike and neither has been paired yet, they
     * are the same from now on.
     */
    public boolean pairLists(String sourceId, String targetId) {
        Definition old = sourceLists.get(sourceId);
        Definition now = targetLists.get(targetId);
        String known = listIds.get("num" + sourceId);
        if (old == null || now == null || known != null) {
            return old == null ? now == null : targetId.equals(known);
        }
        String levels = listIds.get("abstractNum" + old.levels);
        boolean countsAlike = levels == null ? !taken.contains("abstractNum" + now.levels) : levels.equals(now.levels);
        if (!old.look.equals(now.look) || !countsAlike || !taken.add("num" + targetId)) {
            return false;
        }
        taken.add("abstractNum" + now.levels);
        listIds.put("num" + sourceId, targetId);
        listIds.put("abstractNum" + old.levels, now.levels);
        return true;
    }

    /** Tells whether the list of an id looks the same in the source as that of another id in the target. */
    public boolean listsLookAlike(String sourceId, String targetId) {
        Definition old = sourceLists.get(sourceId);
        Definition now = targetLists.get(targetId);
        return (old == null || now == null) ? Objects.equals(old, now) : old.look.equals(now.look);
    }

    /** Gives a copy, which is in no tree yet, its relationships, ids, styles and lists in the target. */
    public void fit(Node copy, Part from, Part to) {
        shareLists(copy);
        transfers
                .computeIfAbsent(
                        List.of(from, to), absent -> new Transfer(source, target, new Relocation(from, to), styles))
                .renew(copy);
    }

    /** A list that no kept paragraph has paired is the target's list of the same id, if that is defined alike. */
    private void shareLists(Node copy) {
        copy.descendants("numId").forEach(list -> pairLists(list.attr("val", ""), list.attr("val", "")));
    }

    private void respell(Node copy) {
        Dialects.convert(copy, source.parts(), target.parts());
    }

    private static Map<String, Definition> definitions(Document document) {
        Part part = document.parts().find(PartKind.NUMBERING);
        Map<String, Definition> definitions = new HashMap<>();
        Map<String, String> looks = new HashMap<>();
        for (Node list : part == null ? List.<Node>of() : part.root().children("num")) {
            String id = list.attr("numId", "");
            String levels = String.valueOf(list.val("abstractNumId"));
            StringBuilder look =
                    new StringBuilder(looks.computeIfAbsent(levels, absent -> ListImport.fingerprint(document, id)));
            list.children("lvlOverride").forEach(override -> look.append(NodeSearch.outline(override)));
            // Word marks a level as tentative until it is first used.
            definitions.putIfAbsent(id, new Definition(levels, look.toString().replace(" tentative=\"1\"", "")));
        }
        return definitions;
    }
}
