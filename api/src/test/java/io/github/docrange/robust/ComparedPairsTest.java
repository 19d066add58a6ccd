package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.HeaderFooter;
import io.github.docrange.ListItem;
import io.github.docrange.Section;
import io.github.docrange.notation.Rounds;
import io.github.docrange.notation.Shared;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.StoryKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares seeded pairs of documents. Accepting all must give the revised one and rejecting all the original, with their formatting. */
class ComparedPairsTest {
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);

    @Test
    void generatedDocumentsAndTheirEdits() {
        check(seeds(60), seed -> edited("seed " + seed, DenseDocument.of(seed), seed));
    }

    @Test
    void unrelatedGeneratedDocuments() {
        check(
                seeds(30),
                seed -> differences("seed " + seed, DenseDocument.of(2 * seed), DenseDocument.of(2 * seed + 1)));
    }

    @Test
    void realDocumentsAndTheirEdits() {
        List<Path> files = Shared.corpus();
        check(seeds(files.size()), seed -> {
            Path file = files.get((int) (seed % files.size()));
            return edited(file.getFileName() + ", seed " + seed, read(file), seed);
        });
    }

    @Test
    void realVersions() throws IOException {
        List<Path> originals;
        try (Stream<Path> files = Files.list(Shared.folder().resolve("pairs/docs"))) {
            originals = files.filter(file -> file.toString().endsWith("-a.docx"))
                    .sorted()
                    .toList();
        }
        assertThat(originals).isNotEmpty();
        check(LongStream.range(0, originals.size()), index -> {
            Path original = originals.get((int) index);
            String name = original.getFileName().toString();
            return differences(name, read(original), read(original.resolveSibling(name.replace("-a.", "-b."))));
        });
    }

    private static LongStream seeds(int count) {
        return LongStream.range(FIRST_SEED, FIRST_SEED + Rounds.of(count));
    }

    private static void check(LongStream seeds, LongFunction<List<String>> trial) {
        List<String> found =
                seeds.parallel().mapToObj(trial).flatMap(List::stream).toList();
        assertThat(found)
                .withFailMessage("%d differences:%n%s", found.size(), String.join("\n", found))
                .isEmpty();
    }

    /** In every other trial the edited document is the original, so that each edit is also undone. */
    private static List<String> edited(String name, byte[] file, long seed) {
        byte[] edited = new Sequence(file, Samples.anchors().bytes(), seed).edit(8);
        return seed % 2 == 0 ? differences(name, file, edited) : differences(name, edited, file);
    }

    private static List<String> differences(String name, byte[] original, byte[] revised) {
        List<String> found = new ArrayList<>();
        Doc old = Sequence.open(original);
        Doc now = Sequence.open(revised);
        try {
            Doc redline = Doc.compare(old, now, "Comparer");
            byte[] file = redline.toBytes();
            if (!Arrays.equals(old.toBytes(), Sequence.open(original).toBytes())
                    || !Arrays.equals(now.toBytes(), Sequence.open(revised).toBytes())) {
                found.add("an input has changed");
            }
            byte[] before = old.revisions().acceptAll().toBytes();
            byte[] after = now.revisions().acceptAll().toBytes();
            mismatches(after, Sequence.open(file).revisions().acceptAll(), redline)
                    .forEach(it -> found.add("accepted, " + it));
            mismatches(before, Sequence.open(file).revisions().rejectAll(), redline)
                    .forEach(it -> found.add("rejected, " + it));
            Set<String> comments = comments(Sequence.open(before));
            comments.addAll(comments(Sequence.open(after)));
            if (!comments(redline).equals(comments)) {
                found.add("the comments are " + comments(redline) + " and not " + comments);
            }
            Set<String> faults = faults(file);
            faults.removeAll(faults(before));
            faults.removeAll(faults(after));
            found.addAll(faults);
        } catch (RuntimeException e) {
            throw new AssertionError(name, e);
        }
        return found.stream().map(difference -> name + ": " + difference).toList();
    }

    /** Bookmarks, comments and bound data are not tracked, and an empty header counts as none. */
    private static List<String> mismatches(byte[] wanted, Doc got, Doc redline) {
        Set<Kind> counted = EnumSet.of(Kind.NOTE, Kind.FIELD, Kind.LINK, Kind.CONTROL, Kind.PICTURE);
        boolean controlsReported = redline.warnings().stream().anyMatch(warning -> warning.contains("control around"));
        List<String> found = new ArrayList<>();
        Doc expected = Sequence.open(wanted);
        if (!headers(expected).equals(headers(got))) {
            found.add("the headers are " + headers(got) + " and not " + headers(expected));
        }
        if (!labels(expected).equals(labels(got))
                && redline.warnings().stream().noneMatch(warning -> warning.contains("style"))) {
            found.add("the labels are " + labels(got) + " and not " + labels(expected));
        }
        Mismatch.between(
                        census(expected),
                        census(got),
                        item -> counted.contains(item.kind)
                                && !isBeside(item)
                                && !(item.kind == Kind.LINK && item.text().isEmpty())
                                && !(controlsReported && item.kind == Kind.CONTROL),
                        item -> item.kind + item.name.replaceAll("_Toc\\d+", "") + " on "
                                + Mismatch.visible(item.text().stripTrailing()))
                .forEach(mismatch -> found.add(mismatch.aspect() + mismatch.detail()));
        return found;
    }

    /** The lists in comments are left out, since both sides' comments stay. */
    private static List<String> labels(Doc doc) {
        return doc.lists().stream()
                .filter(item -> item.range().story().kind() != StoryKind.COMMENT)
                .map(ListItem::label)
                .toList();
    }

    private static boolean isBeside(Census.Item item) {
        Census.Item holder = item.story.holder;
        return holder != null && (holder.kind == Kind.COMMENT || holder.kind == Kind.HEADER || isBeside(holder));
    }

    /** Styles and lists have other ids in the redline, so styles are spelt by name, and lists are judged by their labels. */
    private static Census census(Doc doc) {
        Census census = Census.of(doc.toBytes());
        Map<String, String> names = new HashMap<>();
        doc.styles().forEach(style -> names.put(style.id(), style.name().toLowerCase(Locale.ROOT)));
        String formatting = Pattern.compile("((?:p|r|tbl)Style)\\(([^)]*)\\) ?")
                .matcher(census.formatting().replaceAll(" ?\\w*Unid=\\w+", "").replace("( ", "("))
                .replaceAll(style -> {
                    String name = names.getOrDefault(style.group(2), "normal");
                    return name.matches("normal( table)?|default paragraph font")
                            ? ""
                            : Matcher.quoteReplacement(style.group(1) + "=" + name);
                })
                .replaceAll("numId\\(\\d+\\)", "numId")
                .replaceAll("\\((1|true|on)\\)", "")
                .replaceAll("\\((false|off)\\)", "(0)")
                .replaceAll("(?<=\\S) +(?=\\))", "")
                .replaceAll("[pr]Pr\\(\\)", "");
        return new Census(
                census.stories(),
                census.items(),
                withoutHeaders(census.text()),
                withoutRepeats(withoutHeaders(formatting)),
                "");
    }

    private static String withoutRepeats(String formatting) {
        String[] last = {"«»"};
        return Pattern.compile("«[^«»]*»").matcher(formatting).replaceAll(look -> {
            boolean repeated = look.group().equals(last[0]);
            last[0] = look.group();
            return repeated ? "" : Matcher.quoteReplacement(look.group());
        });
    }

    /** Headers are judged by what each section shows, whichever section names them. A note without a paragraph shows one. */
    private static String withoutHeaders(String spelling) {
        StringBuilder rest = new StringBuilder();
        Matcher header = Pattern.compile("(«»)?⟦\\w* (header|footer):").matcher(spelling);
        int at = 0;
        while (header.find(at)) {
            rest.append(spelling, at, header.start());
            at = header.end();
            for (int depth = 1; depth > 0; at++) {
                depth += spelling.charAt(at) == '⟦' ? 1 : spelling.charAt(at) == '⟧' ? -1 : 0;
            }
        }
        return rest.append(spelling.substring(at))
                .toString()
                .replaceAll("note:(«[^»]*»¶«»)?⟧", "note:¶⟧")
                .replaceAll("(‹section›)«»", "$1")
                .replace("‹section›", "‹section›«»");
    }

    private static List<String> headers(Doc doc) {
        List<String> shown = new ArrayList<>();
        for (Section section : doc.sections()) {
            for (HeaderKind kind : HeaderKind.values()) {
                for (HeaderFooter header : List.of(section.header(kind), section.footer(kind))) {
                    shown.add(header.story()
                            .map(story -> Mismatch.visible(story.range().text()))
                            .orElse("␍"));
                }
            }
        }
        return shown;
    }

    private static Set<String> comments(Doc doc) {
        return doc.comments().stream()
                .map(comment -> comment.author() + ": " + comment.text())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> faults(byte[] file) {
        return Soundness.faults(Saved.of(file)).stream()
                .map(fault -> fault.replaceAll("/?\\S+\\.xml:? |\\d+", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
