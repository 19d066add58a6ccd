package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import io.github.docrange.internal.xml.XmlText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes run and paragraph properties apart into the settings that Word inherits one by one, and puts such settings back. */
final class PropertySettings {
    private static final Set<String> NOT_SETTINGS =
            Set.of("pStyle", "rStyle", "numPr", "rPr", "sectPr", "cnfStyle", "divId", Node.ASIDE);
    private static final Set<String> BY_ATTRIBUTE = Set.of("rFonts", "lang", "spacing", "ind");

    /** The attributes that are one setting with another, since either overrides both. */
    private static final Map<String, String> SAME_SETTING = pairs("""
            asciiTheme ascii  hAnsiTheme hAnsi  eastAsiaTheme eastAsia  cstheme cs  lineRule line  start left  end right
            startChars leftChars  endChars rightChars  hanging firstLine  hangingChars firstLineChars""");

    private static final Set<String> OFF_BY_DEFAULT = Set.copyOf(XmlText.words("""
            b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof vanish webHidden rtl cs specVanish
            keepNext keepLines pageBreakBefore suppressLineNumbers suppressAutoHyphens topLinePunct bidi contextualSpacing
            mirrorIndents suppressOverlap"""));
    private static final Set<String> ON_BY_DEFAULT = Set.copyOf(XmlText.words(
            "widowControl kinsoku wordWrap overflowPunct autoSpaceDE autoSpaceDN adjustRightInd snapToGrid"));

    private PropertySettings() {}

    /** Gives each setting of a {@code w:rPr} or {@code w:pPr} by its key, as a new element that holds only that setting. */
    static Map<String, Node> of(Node properties) {
        Map<String, Node> settings = new HashMap<>();
        for (Node child : properties.children()) {
            String name = child.name();
            if (BY_ATTRIBUTE.contains(name)) {
                child.eachAttribute((key, value) -> {
                    if (!key.startsWith("xmlns:")
                            && !value.isBlank()
                            && (!key.equals("lineRule") || child.attr("line") != null)) {
                        Node setting = settings.computeIfAbsent(
                                name + " " + SAME_SETTING.getOrDefault(key, key), absent -> Node.of(name));
                        setting.set(key, value)
                                .set("lineRule", setting.attr("line") == null ? null : child.attr("lineRule", "auto"));
                    }
                });
            } else if (name.equals("tabs") || name.equals("pBdr")) {
                child.children()
                        .forEach(part -> settings.put(
                                name + " " + part.name() + Values.twips(part.attr("pos")), Node.of(name, part.copy())));
            } else if (!NOT_SETTINGS.contains(name) && !RevisionMarkup.isRevision(child)) {
                settings.put(name, child.copy());
            }
        }
        return settings;
    }

    /** Gives a text that is equal for the spellings of one value. It may change the setting. */
    static String valueOf(Node setting) {
        if (OFF_BY_DEFAULT.contains(setting.name()) || ON_BY_DEFAULT.contains(setting.name())) {
            return Boolean.toString(setting.isOn());
        }
        Dialects.convert(setting, false);
        return NodeSearch.outline(setting);
    }

    /** Gives the setting that undoes an on/off setting, a tab stop or a border, and null for any other. */
    static @Nullable Node undoing(Node setting) {
        String name = setting.name();
        Node part = setting.first();
        if (OFF_BY_DEFAULT.contains(name) || ON_BY_DEFAULT.contains(name)) {
            return Node.of(name, ON_BY_DEFAULT.contains(name) ? "1" : "0");
        } else if (part != null && name.equals("tabs")) {
            return Node.of(name, Node.of("tab", "clear").set("pos", part.attr("pos")));
        }
        return part != null && name.equals("pBdr") ? Node.of(name, Node.of(part.name(), "nil")) : null;
    }

    /** Adds to properties each setting that they do not have themselves, as a copy that {@code fitting} may change. */
    static void addMissing(Node properties, Map<String, Node> settings, Consumer<Node> fitting) {
        Set<String> own = of(properties).keySet();
        settings.forEach((key, setting) -> {
            if (own.contains(key)) {
                return;
            }
            Node copy = setting.copy();
            fitting.accept(copy);
            Node element = properties.child(copy.name());
            if (element == null) {
                properties.add(copy);
            } else {
                copy.eachAttribute(element::set);
                copy.children().forEach(element::add);
            }
        });
    }

    private static Map<String, String> pairs(String text) {
        List<String> words = XmlText.words(text);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.size(); i += 2) {
            pairs.put(words.get(i), words.get(i + 1));
        }
        return pairs;
    }
}
