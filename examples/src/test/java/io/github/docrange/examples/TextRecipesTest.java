package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Hyperlink;
import io.github.docrange.examples.recipes.PartNumbers;
import io.github.docrange.examples.samples.TextSamples;
import io.github.docrange.find.Query;
import io.github.docrange.format.Color;
import io.github.docrange.format.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextRecipesTest extends RecipeTestBase {
    @Test
    void tabs() {
        assertThat(lines(sample("tabs")))
                .containsExactly("Lease", "Tenant:\t[...]", "Rent:\t[…] a month", "Term:\t[twelve months]");
    }

    @Test
    void blanksInBothSpellingsAreHighlighted() {
        assertThat(sample("highlight-blanks").find(Query.highlighted()).texts()).containsExactly("[...]", "[…]");
    }

    @Test
    void linksBecomeMarkersAndComeBack() {
        Doc marked = sample("links-to-markers");
        assertThat(lines(marked).get(1))
                .isEqualTo(
                        "Read the ::url[https://example.org/tides?port=1&day=2 title(tide tables (2026))], or go to the top.\u0002");
        assertThat(notes(marked)).containsExactly("Also in the ::url[https://example.org/old#1900 title(archive)].");
        assertThat(marked.hyperlinks()).extracting(Hyperlink::text).containsExactly("the top");
        assertThat(apply(marked, "links-to-markers").toBytes()).isEqualTo(marked.toBytes());

        Doc linked = apply(marked, "markers-to-links");
        assertThat(links(linked)).isEqualTo(links(TextSamples.links()));
        assertThat(lines(linked)).isEqualTo(lines(TextSamples.links()));
        assertThat(inFont(linked, Font.of().italic())).containsExactly("tide");
        assertThat(apply(linked, "markers-to-links").toBytes()).isEqualTo(linked.toBytes());
    }

    @Test
    void markersBecomeLinks() {
        assertThat(links(sample("markers-to-links")))
                .containsExactly("tide tables https://example.org/tides", "archive https://example.org/old");
    }

    @Test
    void aLinkThatWouldBreakItsMarkerStays() {
        Doc doc = doc("see [1 (a)] here");
        doc.hyperlinks().add(first(doc, "[1 (a)]"), "https://example.org");
        assertThat(links(apply(doc, "links-to-markers"))).containsExactly("[1 (a)] https://example.org");
        assertThat(run.out()).contains("hold: 1", "[1 (a)]");
    }

    private static List<String> links(Doc doc) {
        return doc.hyperlinks().stream()
                .map(link -> link.text() + " " + link.address())
                .toList();
    }

    @Test
    void markersInCellsBecomeListLevels() {
        Doc doc = sample("list-levels");
        assertThat(doc.lists().labels()).containsExactly("1.", "1.1.", "1.1.1.", "1.2.", "2.");
        assertThat(doc.tables().get(0).column(0).texts())
                .containsExactly("Step", "Prepare", "Clean the rig", "Rinse twice", "Calibrate", "Measure");
        assertThat(lines(doc)).endsWith("[#] marks a step.");
    }

    @Test
    void textBetweenTagsIsHighlighted() {
        Doc doc = sample("highlight-tags");
        assertThat(doc.find(Query.highlighted()).texts()).containsExactly("must be primed", "drained");
        assertThat(lines(doc).get(1)).isEqualTo("The pump must be primed before use, and drained after.");
        assertThat(run.out())
                .contains("<hl> in \"This <hl>is never closed.\"", "</hl> in \"This was never opened</hl>.\"");
    }

    @Test
    void tagsAreLiteral() {
        Doc doc = apply(doc("a *?b[A-Z] c"), "highlight-tags", "--open", "*?", "--close", "[A-Z]");
        assertThat(lines(doc)).containsExactly("a b c");
        assertThat(doc.find(Query.highlighted()).texts()).containsExactly("b");
    }

    @Test
    void tagsPairAcrossParagraphsOnRequest() {
        Doc doc = apply(doc("a <b\nc> d"), "highlight-tags", "--open", "<", "--close", ">", "--across-paragraphs");
        assertThat(lines(doc)).containsExactly("a b", "c d");
        assertThat(doc.find(Query.highlighted()).texts()).containsExactly("b", "c");
    }

    @Test
    void frenchQuotesArePairedWhateverTheirSpaces() {
        Doc doc = apply(doc("\" Oui \" et \"2024\", l'\"ami\" de 5\".\n\"Un\ndeux.\""), "french");
        assertThat(String.join("¶", lines(doc)).replace('\u00A0', '~'))
                .isEqualTo("«~Oui~» et «~2024~», l’«~ami~» de 5\".¶«~Un¶deux.~»");
    }

    @Test
    void aPartNumberEndsAtAQuote() {
        assertThat(PartNumbers.run(doc("\"AB-1\", “AB-2” and AB-3’s"), "AB-"))
                .extracting(row -> row.get(0))
                .containsExactly("Part", "AB-1", "AB-2", "AB-3");
    }

    @Test
    void frenchIsTrackedMinimally() {
        Doc doc = sample("french");
        assertThat(lines(doc))
                .containsExactly(
                        "Le départ",
                        "Elle demande\u00A0: «\u00A0Où est l’hôtel\u202F?\u00A0» Personne ne sait\u202F; tant pis\u202F!",
                        "Le train part à 10:30… Voir https://example.org/?gare=1 ou le «\u00A0quai 9\u00A0».");
        assertThat(doc.body().font().language()).contains("fr-FR");
        assertThat(doc.revisions())
                .isNotEmpty()
                .allSatisfy(change -> assertThat(change.text()).matches("[^\\p{L}\\d]+"));
        assertThat(apply(doc, "french").revisions()).hasSameSizeAs(doc.revisions());
        assertThat(lines(doc.revisions().rejectAll())).isEqualTo(lines(TextSamples.french()));
    }

    @Test
    void chatNamesAreFormattedWithTheirTime() {
        assertThat(inFont(sample("chat-log"), Font.of().bold()))
                .containsExactly("[2026-03-02 09:16] Support:", "3/2/26, 9:18 AM - Support:");
    }

    @Test
    void partNumbersAreListedWithTheirHeadings() throws IOException {
        assertThat(csvOfSample("part-numbers"))
                .isEqualTo("Part,Section,Heading\nAB-100,1.,Engine\nAB-20.5/X,1.,Engine\nAB-311,1.1.,Fuel pump\n");
    }

    @Test
    void numberedBlocksBecomeRows() throws IOException {
        assertThat(csvOfSample("numbered-blocks")).isEqualTo("""
                Number,First paragraph,Rest
                1.,What causes tides?,"The Moon, mostly.
                The Sun helps."
                2),"What is a ""neap""?",'=A small tide
                """);
    }

    @Test
    void acronymsAreListed() {
        assertThat(sample("acronyms").tables().get(0).toRows())
                .containsExactly(
                        List.of("Acronym", "Meaning"),
                        List.of("ETA", "estimated time of arrival"),
                        List.of("GPS", "Global Positioning System"),
                        List.of("VHF", ""));
    }

    @Test
    void longSentencesGetComments() {
        assertThat(comments(sample("long-sentences")))
                .singleElement()
                .asString()
                .startsWith("Basically,")
                .endsWith("the ship.: This sentence has 36 words.");
    }

    @Test
    void gapFill() {
        Doc doc = sample("gap-fill");
        assertThat(lines(doc))
                .containsExactly(
                        "The Water Cycle",
                        "The sun warms the sea, and (1)\u00A0__________ rises. It cools into (2)\u00A0__________ and falls as (3)\u00A0__________.",
                        "clouds  ·  rain  ·  vapour");
        assertThat(doc.find(Query.highlighted())).isEmpty();
    }

    @Test
    void houseStyle() {
        Doc doc = sample("house-style");
        assertThat(doc.body().font().name()).contains("Georgia");
        Font heading = first(doc, "Opening hours").font();
        assertThat(heading.size()).hasValue(17);
        assertThat(heading.color()).contains(Color.hex("7A1F2B"));
        assertThat(first(doc, "nine").font().isBold()).isTrue();
    }

    @Test
    void listedWordsAreColoured() {
        assertThat(inFont(sample("colour-words"), Font.of().color(Color.hex("C00000"))))
                .containsExactly("very", "Basically", "in order to");
    }

    @Test
    void rewrittenWordsKeepTheirFormatting() {
        Doc doc = sample("rewrite-words");
        assertThat(lines(doc)).containsExactly("Cafe Menu", "Our creme brulee is deja famous.");
        assertThat(inFont(doc, Font.of().bold())).containsExactly("cre");
        assertThat(inFont(doc, Font.of().italic())).containsExactly("deja");
    }

    @Test
    void misspeltWordsGetSuggestions() {
        assertThat(comments(sample("spelling")))
                .containsExactly("rizes: Did you mean: rises?", "twise: Did you mean: twice?");
    }

    @Test
    void theUsersDictionaryDecides() throws IOException {
        Files.writeString(dir.resolve("my.aff"), "SET UTF-8\nTRY aeot\nSFX S Y 1\nSFX S 0 s .\n");
        Path dic = Files.writeString(dir.resolve("my.dic"), "3\nboat/S\ndon't\ncafé\n");
        assertThat(comments(apply(doc("Boats don’t baot café zzzzzz 3rd"), "spelling", "--dictionary", dic)))
                .containsExactly("baot: Did you mean: boat?", "zzzzzz: Not in the dictionary.");
    }
}
