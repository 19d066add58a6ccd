package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.list.Level;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The ids of styles and lists that a document uses and does not define. An import must not define them, or the document's own
 * text would change its look.
 */
record UndefinedIds(Set<String> styles, Set<String> lists) {
    static UndefinedIds of(Document document) {
        return document.cache(UndefinedIds.class, Dependency::onNamesFromOutside)
                .get(() -> read(document));
    }

    private static UndefinedIds read(Document document) {
        List<Node> references = new ArrayList<>();
        document.stories()
                .parts()
                .forEach(part -> references.addAll(part.root().peek("pStyle", "rStyle", "tblStyle", "numId")));
        StyleSheet sheet = StyleSheet.of(document);
        sheet.all().forEach(style -> references.addAll(style.peek("basedOn", "numId")));
        UndefinedIds ids = new UndefinedIds(new HashSet<>(), new HashSet<>());
        for (Node reference : references) {
            String id = reference.attr("val", "");
            if (reference.is("numId")
                    ? Numbering.of(document).definition(Level.number(reference, 0)) == null
                    : sheet.byId(id) == null) {
                (reference.is("numId") ? ids.lists : ids.styles).add(id);
            }
        }
        return ids;
    }
}
