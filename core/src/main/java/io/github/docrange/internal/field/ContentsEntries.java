package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.heading.HeadingScan;
import io.github.docrange.internal.model.list.Label;
import io.github.docrange.internal.model.list.Labels;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the entries that the code of a table of contents asks for. It must not be used after an edit. */
final class ContentsEntries {
    /**
     * One line of a table.
     *
     * @param level from 1 to 9, or 0 in a table of figures
     * @param number with the tab or space after it
     */
    record Entry(int position, Span target, int level, String number, String text, boolean paged) {}

    private static final Pattern LEVELS = Pattern.compile("\\s*([1-9])\\s*(?:-\\s*([1-9]))?\\s*");

    private final Document document;
    private final TextStory body;
    private final BodyOutline outline;
    private @Nullable NavigableMap<Integer, HeadingScan.Entry> headings;
    private @Nullable List<FieldSite> markers;

    ContentsEntries(Document document) {
        this.document = document;
        body = document.body();
        outline = new BodyOutline(document);
    }

    List<Entry> of(FieldSite table) {
        CodeSyntax.Parsed words = table.words();
        if (words.has("s") || !table.nested.isEmpty()) {
            throw Uncomputable.because("the switch \\s of TOC, and fields in its code, are not computed");
        }
        int from = 0;
        int to = body.length();
        if (words.has("b")) {
            BookmarkPair pair = BookmarkIndex.of(document).find(words.value("b"));
            if (pair == null || pair.story() != body) {
                throw Uncomputable.missing("bookmark in the body named", words.value("b"));
            }
            from = pair.span().start();
            to = pair.span().end();
        }
        List<Entry> entries = new ArrayList<>();
        if (words.has("c") || words.has("a")) {
            addCaptions(words, entries);
        }
        addParagraphs(words, from, to, entries);
        if (words.has("f") || words.has("l")) {
            addMarked(words, entries);
        }
        int start = from;
        int end = to;
        entries.removeIf(entry -> entry.text.isEmpty()
                || entry.position < start
                || entry.position >= end
                || (table.story == body && table.start() <= entry.position && entry.position < table.end()));
        entries.sort(Comparator.comparingInt(Entry::position));
        return entries;
    }

    private void addParagraphs(CodeSyntax.Parsed words, int from, int to, List<Entry> entries) {
        Map<Para, Integer> levels = new LinkedHashMap<>();
        boolean byStyle =
                words.has("o") || Stream.of("c", "a", "t", "f", "l", "u").noneMatch(words::has);
        if (byStyle || words.has("u")) {
            for (HeadingScan.Entry heading : headings().subMap(from, to).values()) {
                // A level that comes from a style counts for the switch o, and for u unless t names the styles.
                boolean direct = heading.para().role().child("outlineLvl") != null;
                boolean wanted = direct ? words.has("u") : byStyle || !words.has("t") || isBuiltIn(heading);
                if (wanted && includes(words.value("o"), heading.level())) {
                    levels.put(heading.para(), heading.level());
                }
            }
        }
        for (int level = 1; level <= 9 && byStyle; level++) {
            if (includes(words.value("o"), level)) {
                addStyle("" + level, level, from, to, levels);
            }
        }
        String[] pairs = words.value("t").split("[,;]", -1);
        for (int i = 0; i < pairs.length; i++) {
            if (Sequences.whole(pairs[i], -1) < 0 && !pairs[i].isBlank()) {
                int level = i + 1 < pairs.length ? Sequences.whole(pairs[i + 1], 1) : 1;
                addStyle(pairs[i].strip(), words.has("c") ? 0 : Math.max(1, Math.min(9, level)), from, to, levels);
            }
        }
        levels.forEach((para, level) -> {
            BodyOutline.StyledText whole = BodyOutline.whole(para);
            entries.add(entry(words, whole.start(), body, para, whole.start(), level));
        });
    }

    private boolean isBuiltIn(HeadingScan.Entry heading) {
        return Effective.of(document).paragraphStyle(heading.para()) == outline.style("" + heading.level());
    }

    private void addStyle(String name, int level, int from, int to, Map<Para, Integer> levels) {
        outline.inStyle(outline.style(name)).subMap(from, to).values().forEach(it -> levels.put(it.para(), level));
    }

    private void addCaptions(CodeSyntax.Parsed words, List<Entry> entries) {
        Para last = null;
        for (SequenceFields.Placed it : Sequences.of(document).captions(words.value(words.has("a") ? "a" : "c"))) {
            FieldSite site = it.site();
            if (site.para() != last) {
                last = site.para();
                int start = words.has("a") ? NewFields.captionTextStart(site) : last.start();
                entries.add(entry(words, it.position(), site.story, last, start, 0));
            }
        }
    }

    private void addMarked(CodeSyntax.Parsed words, List<Entry> entries) {
        if (markers == null) {
            markers = FieldScan.in(body, 0, body.length()).stream()
                    .filter(site -> site.type().equals("TC"))
                    .toList();
        }
        for (FieldSite site : markers) {
            CodeSyntax.Parsed own = site.words();
            int level = Math.max(1, Math.min(9, Sequences.whole(own.value("l"), 1)));
            if (kind(own).equalsIgnoreCase(kind(words)) && includes(words.value("l"), level)) {
                String text = cleaned(site.resolve(own.argument(0), FieldSite::result), words);
                entries.add(new Entry(
                        site.start(),
                        body.span(site.start(), site.end()),
                        level,
                        "",
                        text,
                        !own.has("n") && isPaged(words, level)));
            }
        }
    }

    private static String kind(CodeSyntax.Parsed words) {
        return words.value("f").isEmpty() ? "C" : words.value("f");
    }

    private static Entry entry(
            CodeSyntax.Parsed words, int position, TextStory story, Para para, int start, int level) {
        int end = para.start() + para.content().length();
        int first = Math.min(start, end);
        while (first < end && story.charAt(first) == Marks.PAGE_BREAK) {
            first++;
        }
        Label label = Labels.of(story).get(para);
        String number = label == null || label.isBullet() || label.text().isBlank()
                ? ""
                : label.text()
                        + (label.suffix().equals("\t") ? "\t" : label.text().endsWith(" ") ? "" : " ");
        String text = cleaned(shownText(story, para, first, end), words);
        return new Entry(position, story.span(first, end), level, number, text, isPaged(words, level));
    }

    private static String shownText(TextStory story, Para para, int start, int end) {
        if (!para.node().mayHold("vanish")) {
            return story.text(start, end);
        }
        StringBuilder text = new StringBuilder(story.text(Math.min(start, para.start()), para.start()));
        for (Atom atom : Atoms.read(para, para).all()) {
            Node rPr = atom.runProperties();
            if (atom.end() > start && atom.start < end && (rPr == null || !rPr.isOn("vanish"))) {
                text.append(atom.text, Math.max(0, start - atom.start), atom.text.length());
            }
        }
        return text.toString();
    }

    private static String cleaned(String text, CodeSyntax.Parsed words) {
        String line = words.has("x") ? text : text.replaceAll(Marks.LINE_BREAK + "+", " ");
        return (words.has("w") ? line : line.replace('\t', ' '))
                .replaceAll("[\\x00-\\x08\\x0A\\x0C-\\x1D]", "")
                .strip();
    }

    private static boolean isPaged(CodeSyntax.Parsed words, int level) {
        return !words.has("n") || !includes(words.value("n"), Math.max(1, level));
    }

    /** Tells whether a range of levels such as "1-3" includes a level. Text that is no such range includes every level. */
    private static boolean includes(String range, int level) {
        Matcher matcher = LEVELS.matcher(range);
        return !matcher.matches()
                || (Integer.parseInt(matcher.group(1)) <= level
                        && level <= Integer.parseInt(matcher.group(matcher.group(2) == null ? 1 : 2)));
    }

    private NavigableMap<Integer, HeadingScan.Entry> headings() {
        if (headings == null) {
            headings = new TreeMap<>();
            for (HeadingScan.Entry heading : HeadingScan.in(body.whole())) {
                headings.put(heading.start(), heading);
            }
        }
        return headings;
    }
}
