package io.github.docrange.internal.template;

import io.github.docrange.assembly.TemplateOptions;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.field.MergeCondition;
import io.github.docrange.internal.field.MergeValues;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the tags of a story, and the fields of a mail merge that act as tags. */
final class StoryTags {
    private static final Pattern REGION = Pattern.compile("(?i)Table(Start|End):(.+)");

    /** The fields whose result repeats text that stands elsewhere, with any tags that it has there. */
    private static final Set<String> ECHOING = Set.of("TOC", "REF", "STYLEREF", "INDEX");

    /** An instruction, with the field that it was read from if it is no tag in the text. */
    record Found(Instruction instruction, @Nullable FieldSite field) {
        Tag tag() {
            return instruction.tag();
        }
    }

    private final TextStory story;
    private final List<Found> found = new ArrayList<>();
    private final NavigableMap<Integer, Integer> echoes = new TreeMap<>();
    private final Set<FieldSite> taken = new HashSet<>();

    private StoryTags(TextStory story) {
        this.story = story;
    }

    /** Lists them in the order of the text. */
    static List<Found> of(TextStory story, TemplateOptions options) {
        return new StoryTags(story).read(options);
    }

    private List<Found> read(TemplateOptions options) {
        FieldScan.read(story, story.first(), story.last()).forEach(this::readField);
        // The result of a merge field is a stand-in, whatever it looks like.
        char[] text = story.text().toCharArray();
        found.forEach(field -> Arrays.fill(
                text, field.tag().where().start(), field.tag().where().end(), Marks.OBJECT));
        Map<Integer, List<Tag>> byEcho = TagScanner.scan(new String(text), options, this::place).stream()
                .collect(Collectors.groupingBy(tag -> echoAround(tag.where().start())));
        byEcho.forEach((echo, tags) ->
                (echo < 0 ? tags : asEchoes(tags)).forEach(tag -> found.add(new Found(new Instruction(tag), null))));
        found.sort(Comparator.comparingInt(each -> each.tag().where().start()));
        return found;
    }

    /** Gives the start of the echoing field that a position lies in, or -1. */
    private int echoAround(int position) {
        Map.Entry<Integer, Integer> echo = echoes.floorEntry(position);
        return echo != null && position < echo.getValue() ? echo.getKey() : -1;
    }

    /** A heading may be inside a loop, or hold one end of a section. Its echo in a table of contents must cause no error. */
    private static List<Tag> asEchoes(List<Tag> tags) {
        boolean paired = SectionTags.arePaired(tags);
        return tags.stream()
                .map(tag ->
                        tag.kind() == Tag.Kind.VALUE ? tag.as(Tag.Kind.ECHO) : paired ? tag : tag.as(Tag.Kind.COMMENT))
                .toList();
    }

    private String place(Stretch tag) {
        Para para = story.paraAt(tag.start());
        int from = Math.max(para.start(), tag.start() - 20);
        from += Character.isLowSurrogate(story.charAt(from)) ? 1 : 0;
        String before = story.text(from, tag.start());
        return "the tag " + story.place(tag.start(), tag.end())
                + (before.isBlank() ? "" : " (after " + Marks.quote(before) + ")");
    }

    private void readField(FieldSite site) {
        if (site.parent != null && taken.contains(site.parent)) {
            taken.add(site);
        } else if (!site.hidden) {
            Instruction instruction = instructionOf(site);
            if (instruction != null) {
                taken.add(site);
                found.add(new Found(instruction, site));
            } else if (ECHOING.contains(site.type()) && echoAround(site.start()) < 0) {
                echoes.put(site.start(), site.end());
            }
        }
    }

    private @Nullable Instruction instructionOf(FieldSite site) {
        Matcher region = REGION.matcher(site.words().argument(0));
        if (site.type().equals("MERGEFIELD") && region.matches()) {
            boolean starts = region.group(1).equalsIgnoreCase("start");
            return new Instruction(tag(
                    site,
                    starts ? Tag.Kind.SECTION : Tag.Kind.END,
                    region.group(2).strip()));
        }
        return switch (site.type()) {
            case "NEXT" -> new Instruction(tag(site, Tag.Kind.NEXT_RECORD, ""));
            case "NEXTIF" -> conditional(site, Tag.Kind.NEXT_RECORD);
            case "SKIPIF" -> conditional(site, Tag.Kind.COMMENT);

            case "ADDRESSBLOCK", "GREETINGLINE" -> {
                reportSkipped(site, "write its parts as MERGEFIELDs");
                yield null;
            }
            default -> {
                List<String> names = mergeNames(site);
                yield names.isEmpty() ? null : new Instruction(tag(site, Tag.Kind.MERGE_FIELD, ""), names, null);
            }
        };
    }

    private static Instruction conditional(FieldSite site, Tag.Kind kind) {
        MergeCondition condition = MergeCondition.of(site);
        if (condition == null) {
            throw Tag.fault(site.place(), "has no comparison");
        }
        return new Instruction(tag(site, kind, ""), condition.names(), condition);
    }

    private static List<String> mergeNames(FieldSite outermost) {
        List<String> names = new ArrayList<>();
        Deque<FieldSite> left = new ArrayDeque<>(List.of(outermost));
        while (!left.isEmpty()) {
            FieldSite site = left.remove();
            left.addAll(site.nested);
            String name = MergeValues.nameOf(site);
            if (site.type().equals("MERGEFIELD")
                    && REGION.matcher(site.words().argument(0)).matches()) {
                throw Tag.fault(site.place(), "marks a region inside the code of another field");
            } else if (name != null) {
                names.add(name);
            } else if (site.type().equals("NEXT")) {
                reportSkipped(site, "it stands in the code of another field. Use NEXTIF");
            }
        }
        return List.copyOf(names);
    }

    private static void reportSkipped(FieldSite site, String why) {
        site.span().report(DiagnosticKind.SKIPPED, "Did not merge " + site.place() + ": " + why + ".");
    }

    private static Tag tag(FieldSite site, Tag.Kind kind, String name) {
        return new Tag(kind, name, "", Tag.Unit.REGION, site.stretch(), "", site.place());
    }
}
