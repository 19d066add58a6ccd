package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Template;
import io.github.docrange.assembly.MissingValue;
import io.github.docrange.assembly.TemplateOptions;
import io.github.docrange.error.DocException;
import io.github.docrange.notation.Rounds;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Types tags at random places of generated and real documents, renders them, and judges what is saved. */
class TemplateLawsTest {
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);
    private static final TemplateOptions OPTIONS =
            TemplateOptions.defaults().withDelimiters("⟪", "⟫").withMissingValue(MissingValue.KEEP);

    @Test
    void generatedDocumentsStaySound() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        LongStream.range(FIRST_SEED, FIRST_SEED + Rounds.of(40))
                .forEach(seed -> files.put("generated document " + seed, DenseDocument.of(seed)));
        checkAll(files);
    }

    @Test
    void realDocumentsStaySound() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Path file : Shared.corpus()) {
            files.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        checkAll(files);
    }

    private static void checkAll(Map<String, byte[]> files) {
        List<String> failures = new ArrayList<>();
        int rendered = 0;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            try {
                rendered += check(
                                file.getValue(),
                                new SplittableRandom(FIRST_SEED + file.getKey().hashCode()))
                        ? 1
                        : 0;
            } catch (AssertionError | RuntimeException e) {
                failures.add(file.getKey() + ": " + e
                        + (e instanceof AssertionError
                                ? ""
                                : " at " + List.of(e.getStackTrace()).subList(0, 4)));
            }
        }
        assertThat(failures.size())
                .withFailMessage("%s", String.join("\n", failures))
                .isZero();
        assertThat(rendered).as("the templates that were not refused").isGreaterThan(files.size() / 3);
    }

    /** Gives false if the tags could not be typed, stand where no section can, or meet fields with rules of their own. */
    private static boolean check(byte[] file, SplittableRandom random) {
        Doc doc = Sequence.open(file);
        Template template;
        try {
            typeTags(doc, random);
            doc = Doc.open(doc.toBytes());
            template = Template.compile(doc, OPTIONS);
        } catch (DocException refused) {
            return false;
        }
        // A control that is bound to data shows what was typed into its twin.
        if (doc.findText("⟪").count() != 5
                || doc.fields().stream()
                        .anyMatch(field -> field.type().equals("MERGEFIELD")
                                || (field.type().matches("REF|TOC")
                                        && field.result().contains("⟪")))) {
            return false;
        }
        String text = doc.body().text();
        Saved typed = Saved.of(doc);
        Set<String> known = Soundness.faults(typed);
        boolean repeatsText = doc.findText("⟪").stream().noneMatch(Range::isInTable);
        for (int count : new int[] {1, 0, 3}) {
            Doc result = template.render(Map.of(
                    "outer",
                    Collections.nCopies(count, "o"),
                    "inner",
                    Collections.nCopies(Math.max(1, count - 1), "i")));
            Saved saved = Saved.of(result);
            String where =
                    " with " + count + " items in " + Mismatch.visible(text.substring(0, Math.min(text.length(), 200)));
            assertThat(Soundness.faults(saved)).as("faults" + where).isSubsetOf(known);
            assertThat(result.body().text()).as("tags" + where).doesNotContain("⟪", "⟫");
            if (repeatsText || count == 1) {
                assertThat(letters(result.body().text()))
                        .as("the text" + where)
                        .isEqualTo(letters(expanded(text, count)));
            }
            if (count > 0) {
                // A revision is counted by the character, and tags are characters. A control or a link may hold only
                // tags.
                List<Census.Item> wanted = Census.of(typed.bytes()).items().stream()
                        .filter(item ->
                                item.kind != Census.Kind.REVISION || !item.name.matches("(?s).* [⟪⟫#/.outerin¶\\s]?"))
                        .filter(item -> !item.name.equals("_GoBack")
                                && !letters(item.text()).matches("(⟪[#/]\\w+⟫)+"))
                        .toList();
                assertThat(Census.of(saved.bytes()).lacking(wanted))
                        .as("what is lost" + where)
                        .isEmpty();
            }
            if (known.isEmpty()) {
                Soundness.assertSoundWhenDecided(saved, where);
            }
        }
        return true;
    }

    private static void typeTags(Doc doc, SplittableRandom random) {
        String text = doc.body().text();
        int from = random.nextInt(Math.max(1, text.length()));
        int to = Math.max(from + 1, Math.min(text.length(), from + (random.nextBoolean() ? 30 : 300)));
        List<String> tags = List.of("⟪#outer⟫", "⟪#inner⟫", "⟪.⟫", "⟪/inner⟫", "⟪/outer⟫");
        int[] places = random.ints(tags.size(), from, to).sorted().toArray();
        for (int i = tags.size() - 1; i >= 0; i--) {
            doc.range(places[i], places[i])
                    .insertBefore(random.nextInt(3) == 0 ? "\r" + tags.get(i) + "\r" : tags.get(i));
        }
    }

    /** Renders the plain text, as a check that knows nothing of XML. */
    private static String expanded(String text, int count) {
        return repeated(repeated(text.replace("⟪.⟫", "i"), "inner", Math.max(1, count - 1)), "outer", count);
    }

    private static String repeated(String text, String name, int count) {
        return Pattern.compile("(?s)⟪#" + name + "⟫(.*)⟪/" + name + "⟫")
                .matcher(text)
                .replaceAll(hit -> Matcher.quoteReplacement(hit.group(1).repeat(count)));
    }

    private static String letters(String text) {
        return text.replaceAll("[\\s\\u00A0\\u0007]", "");
    }
}
