package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.format.RunValues;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that some layers of run or paragraph properties come to, for comparing between documents. It is held as settings that a
 * later layer can override one by one: most elements whole, but each attribute of {@code w:spacing}, each tab stop and so on.
 */
final class PropertySet {
    /** What holds where no layer says anything, spelt as the properties that undo an inherited value. */
    private static final Map<String, Map<String, Setting>> NEUTRAL =
            Map.of("rPr", neutral("""
            <w:rPr><w:rFonts w:ascii="FONT" w:hAnsi="FONT" w:eastAsia="FONT" w:cs="FONT" w:hint="default"/><w:color w:val="auto"/>\
            <w:spacing w:val="0"/><w:w w:val="100"/><w:kern w:val="0"/><w:position w:val="0"/><w:sz w:val="20"/><w:szCs w:val="20"/>\
            <w:highlight w:val="none"/><w:u w:val="none"/><w:effect w:val="none"/><w:bdr w:val="nil"/><w:em w:val="none"/>\
            <w:shd w:val="clear" w:color="auto" w:fill="auto"/><w:vertAlign w:val="baseline"/><w14:ligatures w14:val="none"/></w:rPr>\
            """.replace("FONT", RunValues.FALLBACK_TYPEFACE)), "pPr", neutral("""
            <w:pPr><w:shd w:val="clear" w:color="auto" w:fill="auto"/><w:spacing w:before="0" w:beforeLines="0" w:after="0" \
            w:afterLines="0" w:beforeAutospacing="0" w:afterAutospacing="0" w:line="240"/><w:ind w:left="0" w:right="0" \
            w:firstLine="0" w:leftChars="0" w:rightChars="0" w:firstLineChars="0"/><w:jc w:val="left"/>\
            <w:textAlignment w:val="auto"/><w:outlineLvl w:val="9"/></w:pPr>\
            """));

    /** An element that holds one setting, and what it comes to under its document's theme. */
    private record Setting(Node element, String value) {}

    private final String name;
    private final Map<String, Setting> settings = new TreeMap<>();

    /** Merges layers named {@code rPr} or {@code pPr}, the weakest first. */
    PropertySet(String name, List<Node> layers, ThemeReferences theme) {
        this.name = name;
        layers.forEach(layer -> PropertySettings.of(layer)
                .forEach((key, element) -> settings.put(
                        key, new Setting(element, PropertySettings.valueOf(theme.resolve(element.copy()))))));
        settings.entrySet().removeIf(entry -> {
            Setting neutral = neutralFor(entry.getKey(), entry.getValue());
            return neutral != null && neutral.value.equals(entry.getValue().value);
        });
    }

    /** Gives a text that is equal for sets that look the same. The language of proofing does not show. */
    String look() {
        StringBuilder look = new StringBuilder();
        settings.forEach((key, setting) -> look.append(key.startsWith("lang") ? "" : key + "=" + setting.value + ";"));
        return look.toString();
    }

    /** Gives, by key, the settings that turn another set into this one. What no property can undo, such as a frame, is left out. */
    Map<String, Node> differencesFrom(PropertySet other) {
        Map<String, Node> differences = new TreeMap<>();
        settings.forEach((key, own) -> {
            Setting theirs = other.settings.get(key);
            if (theirs == null || !theirs.value.equals(own.value)) {
                differences.put(key, own.element);
            }
        });
        other.settings.forEach((key, theirs) -> {
            Setting neutral = settings.containsKey(key) ? null : neutralFor(key, theirs);
            if (neutral != null) {
                differences.put(key, neutral.element);
            }
        });
        return differences;
    }

    private @Nullable Setting neutralFor(String key, Setting like) {
        Node element = PropertySettings.undoing(like.element);
        return element != null
                ? new Setting(element, PropertySettings.valueOf(element))
                : NEUTRAL.getOrDefault(name, Map.of()).get(key);
    }

    private static Map<String, Setting> neutral(String xml) {
        Map<String, Setting> settings = new HashMap<>();
        PropertySettings.of(XmlTree.literal(xml))
                .forEach((key, element) -> settings.put(key, new Setting(element, PropertySettings.valueOf(element))));
        return settings;
    }
}
