package io.github.docrange.internal.template;

import io.github.docrange.error.DocException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The two tags of a section, by their indexes in a list of tags. */
record SectionTags(int opening, int closing) {
    /** How deep sections may nest. */
    static final int DEEPEST = 64;

    /** Pairs the tags of one text, and lists the sections in the order of their ends, so inner ones first. */
    static List<SectionTags> pair(List<Tag> tags) {
        List<SectionTags> sections = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tags.size(); i++) {
            Tag tag = tags.get(i);
            if (tag.kind().opensSection()) {
                open.push(i);
                if (open.size() > DEEPEST) {
                    throw tag.fault("nests sections more than " + DEEPEST + " deep");
                }
            } else if (tag.kind() == Tag.Kind.END) {
                if (open.isEmpty()) {
                    throw tag.fault("ends a section that was not opened in the same story");
                }
                Tag innermost = tags.get(open.element());
                if (!closes(tag, innermost)) {
                    throw tag.fault(
                            "does not end the section that is open there, which begins with " + innermost.place());
                }
                sections.add(new SectionTags(open.pop(), i));
            }
        }
        if (!open.isEmpty()) {
            throw tags.get(open.element()).fault("opens a section that is not closed in the same story");
        }
        return sections;
    }

    static boolean arePaired(List<Tag> tags) {
        try {
            pair(tags);
            return true;
        } catch (DocException unpaired) {
            return false;
        }
    }

    private static boolean closes(Tag end, Tag start) {
        return end.name().isEmpty()
                || (start.unit() == Tag.Unit.REGION
                        ? end.name().equalsIgnoreCase(start.name())
                        : end.name().equals(start.name()));
    }
}
