package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.compare.CompareOptions;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareTest {
    private static final CompareOptions DEFAULTS = CompareOptions.defaults();
    private static final String CLAUSE = "The tenant pays the rent on the first day of each month.";
    private static final String OTHER =
            "Either party may end this lease by giving notice in writing to the other party at its address.";
    private static final String TOC = "‹begin›‹code TOC›‹sep›";

    private static String redline(String original, String revised) {
        return redline(original, revised, DEFAULTS);
    }

    private static String redline(String original, String revised, CompareOptions options) {
        return Saved.of(Doc.compare(Fixture.doc(original), Fixture.doc(revised), "Bo", options))
                .body();
    }

    private static List<String> changes(Doc redline) {
        return Saved.of(redline).reopen().revisions().stream()
                .map(change -> change.kind() + " " + change.text())
                .toList();
    }

    private static List<String> changes(Fixture original, Fixture revised, CompareOptions options) {
        return changes(Doc.compare(original.open(), revised.open(), "Bo", options));
    }

    private static List<String> changes(String original, String revised) {
        return changes(Fixture.of(original), Fixture.of(revised), DEFAULTS);
    }

    @Test
    void marksWholeWordsAndDeletesBeforeItInserts() {
        assertThat(redline("pay in t|en days", "pay in twenty days")).isEqualTo("pay in ⟦del:t|en⟧⟦ins:twenty⟧ days");
        assertThat(redline("a red car", "a blue van")).isEqualTo("a ⟦del:red car⟧⟦ins:blue van⟧");
    }

    @Test
    void marksCharactersOnRequestAndInScriptsWithoutSpaces() {
        assertThat(redline("analyze", "analyse", DEFAULTS.withCharacters(true))).isEqualTo("analy⟦del:z⟧⟦ins:s⟧e");
        assertThat(redline("今日は晴れです", "今日は雨です")).isEqualTo("今日は⟦del:晴れ⟧⟦ins:雨⟧です");
    }

    @Test
    void amountsDatesAndWordsWithApostrophesAreMarkedWhole() {
        assertThat(redline("pay $1,000.00, then 5", "pay $1,500.00, then 5.5"))
                .isEqualTo("pay $⟦del:1,000.00⟧⟦ins:1,500.00⟧, then ⟦del:5⟧⟦ins:5.5⟧");
        assertThat(changes("by 2024-05-01 under clause 3.1.2.", "by 2024-06-01 under clause 3.2.2."))
                .containsExactly("DELETION 2024-05-01", "INSERTION 2024-06-01", "DELETION 3.1.2", "INSERTION 3.2.2");
        assertThat(redline("it can’t end", "it can end")).isEqualTo("it ⟦del:can’t⟧⟦ins:can⟧ end");
        assertThat(redline("is non-exclusive", "is exclusive")).isEqualTo("is ⟦del:non-⟧exclusive");
    }

    @Test
    void anInsertionOrDeletionEndsWithItsSentence() {
        assertThat(redline("He pays. He leaves.", "He pays. He waits. He leaves."))
                .isEqualTo("He pays. ⟦ins:He waits. ⟧He leaves.");
        assertThat(redline("One fee is due. No more.", "Two fee is due."))
                .isEqualTo("⟦del:One⟧⟦ins:Two⟧ fee is due.⟦del: No more.⟧");
    }

    @Test
    void unrelatedWordsAreReplacedWholeEvenByCharacters() {
        CompareOptions characters = DEFAULTS.withCharacters(true);
        assertThat(redline("Landlord shall indemnify", "Tenant must compensate", characters))
                .isEqualTo("⟦del:Landlord shall indemnify⟧⟦ins:Tenant must compensate⟧");
        assertThat(redline("the co|lour", "the Color", characters.withIgnoreCase(true)))
                .isEqualTo("the Colo⟦del:u⟧r");
    }

    @Test
    void wordsMayPassBetweenTheFirstTwoParagraphs() {
        String words = "as both have agreed in writing ";
        assertThat(changes(CLAUSE + " " + words + "¶" + OTHER, CLAUSE + " ¶" + words + OTHER))
                .containsExactly("INSERTION \r", "DELETION \r");
    }

    @Test
    void runBordersAreNoDifference() {
        assertThat(redline("o|ne t‹proof›wo", "one| two")).isEqualTo("one| two");
    }

    @Test
    void aSpaceThatWordDoesNotShowStaysSo() {
        String paragraph = "<w:p><w:r><w:t>un </w:t></w:r><w:r><w:t>paid %s</w:t></w:r></w:p>";
        Saved redline = Saved.of(Doc.compare(
                Fixture.ofXml(paragraph.formatted("rent")).open(),
                Fixture.ofXml(paragraph.formatted("tax")).open(),
                "Bo"));
        assertThat(redline.body()).isEqualTo("un|paid ⟦del:rent⟧⟦ins:tax⟧");
        assertThat(redline.xml("word/document.xml")).contains(">un</w:t><w:t> </w:t>");
    }

    @Test
    void aSplitOrJoinIsOneMark() {
        assertThat(changes("one two three four", "one two ¶three four")).containsExactly("INSERTION \r");
        assertThat(changes("one two ¶three four", "one two three four")).containsExactly("DELETION \r");
    }

    @Test
    void theLastMarkOfAStoryIsNeverMarked() {
        assertThat(redline("one", "one¶two")).isEqualTo("one«ins»¶⟦ins:two⟧");
        assertThat(redline("one¶", "one")).isEqualTo("one«del»¶");
        assertThat(redline("one|«sectPr»¶two", "one")).isEqualTo("one«del sectPr»¶⟦del:two⟧");
    }

    @Test
    void formattingIsAFormattingRevision() {
        assertThat(changes("one two¶x", "one «b»two«jc=center»¶x"))
                .satisfiesExactlyInAnyOrder(
                        change -> assertThat(change).isEqualTo("CHARACTER_FORMAT two"),
                        change -> assertThat(change).startsWith("PARAGRAPH_FORMAT"));
        assertThat(changes(Fixture.of("one two"), Fixture.of("one «b»two"), DEFAULTS.withIgnoreFormatting(true)))
                .isEmpty();
    }

    @Test
    void aMovedParagraphIsAMoveUnlessMovesAreOff() {
        Fixture original = Fixture.of(CLAUSE + "¶" + OTHER + "¶End");
        Fixture revised = Fixture.of(OTHER + "¶" + CLAUSE + "¶End");
        assertThat(changes(original, revised, DEFAULTS))
                .containsExactly("MOVED_FROM " + CLAUSE + "\r", "MOVED_TO " + CLAUSE + "\r");
        assertThat(changes(original, revised, DEFAULTS.withMoves(false)))
                .containsExactly("DELETION " + CLAUSE + "\r", "INSERTION " + CLAUSE + "\r");
    }

    @Test
    void aSentenceMovesBetweenParagraphs() {
        String last = "Nothing else has been agreed between them, whether in speech or on paper, before today.";
        assertThat(changes(CLAUSE + " " + OTHER + "¶Between¶" + last, OTHER + "¶Between¶" + CLAUSE + " " + last))
                .containsExactly("MOVED_FROM " + CLAUSE + " ", "MOVED_TO " + CLAUSE + " ");
    }

    @Test
    void aMoveDoesNotHideAChangeInATextBox() {
        assertThat(changes(CLAUSE + "⟦box:10⟧¶" + OTHER + "¶End", OTHER + "¶" + CLAUSE + "⟦box:99⟧¶End"))
                .contains("MOVED_FROM " + CLAUSE, "MOVED_TO " + CLAUSE, "DELETION 10\r", "INSERTION 99\r");
    }

    @Test
    void aRemovedColumnIsTheSameOneInEveryRow() {
        assertThat(redline(
                        "⟦table:⟦row:⟦cell:A⟧⟦cell:B⟧⟦cell:C⟧⟧⟦row:⟦cell:x⟧⟦cell:x⟧⟦cell:x⟧⟧⟧",
                        "⟦table:⟦row:⟦cell:A⟧⟦cell:C⟧⟧⟦row:⟦cell:x⟧⟦cell:x⟧⟧⟧"))
                .isEqualTo("⟦table:⟦row:⟦cell:A⟧⟦cell:⟦del:B⟧«del»¶⟧⟦cell:C⟧⟧"
                        + "⟦row:⟦cell:x⟧⟦cell:⟦del:x⟧«del»¶⟧⟦cell:x⟧⟧⟧");
    }

    @Test
    void mergedCellsAreExactWhenARowThatStartsOneGoes() {
        String row = "<w:tr><w:tc><w:tcPr><w:vMerge w:val=\"%s\"/></w:tcPr><w:p/></w:tc>"
                + "<w:tc><w:p><w:r><w:t>%s</w:t></w:r></w:p></w:tc></w:tr>";
        String first = "<w:tbl>" + row.formatted("restart", "one") + row.formatted("continue", "two");
        String last = row.formatted("continue", "four") + "</w:tbl><w:p/>";
        Doc redline = Doc.compare(
                Fixture.ofXml(first + row.formatted("restart", "three") + last).open(),
                Fixture.ofXml(first + last).open(),
                "Bo");
        assertThat(Saved.of(Saved.of(redline).reopen().revisions().acceptAll()).xml("word/document.xml"))
                .containsOnlyOnce("restart");
    }

    @Test
    void rowsAndCellsAreInsertedAsSuch() {
        String original = "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧";
        Doc redline = Doc.compare(
                Fixture.doc(original),
                Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟦cell:new⟧⟦cell:b⟧⟧⟦row:⟦cell:c⟧⟦cell:d⟧⟦cell:e⟧⟧⟧"),
                "Bo");
        Saved saved = Saved.of(redline);
        assertThat(saved.elements("word/document.xml", "cellIns")).hasSize(1);
        assertThat(saved.elements("word/document.xml", "trPr")).hasSize(1);
        assertThat(Saved.of(saved.reopen().revisions().rejectAll()).body()).isEqualTo(original);
    }

    @Test
    void notesArePairedThroughTheirMarks() {
        Fixture original = Fixture.of("one two‹fn 1›").footnote("old note");
        Fixture revised = Fixture.of("one‹fn 1› two‹fn 2›").footnote("added").footnote("new note");
        assertThat(Saved.of(Doc.compare(original.open(), revised.open(), "Bo")).items("footnote"))
                .endsWith("⟦ins:added⟧«ins»¶", "⟦del:old⟧⟦ins:new⟧ note");
        assertThat(changes(original, Fixture.of("one two‹fn 1›").footnote("new note"), DEFAULTS.withIgnoreNotes(true)))
                .isEmpty();
    }

    @Test
    void headersAndTextBoxesAreMarkedInside() {
        Fixture original = Fixture.of("⟦box:in a box⟧").header("Draft one");
        Fixture revised = Fixture.of("⟦box:in the box⟧").header("Draft two");
        assertThat(changes(original, revised, DEFAULTS))
                .containsExactly("DELETION one", "INSERTION two", "DELETION a", "INSERTION the");
        assertThat(changes(original, revised, DEFAULTS.withIgnoreHeaders(true)))
                .containsExactly("DELETION a", "INSERTION the");
        assertThat(changes(Fixture.of("x").footer("gone"), Fixture.of("x"), DEFAULTS))
                .containsExactly("DELETION gone");
    }

    @Test
    void aNewSectionAndItsFooterAreTracked() {
        assertThat(changes(Fixture.of("one"), Fixture.of("one|«sectPr»¶two").footer("Annex"), DEFAULTS))
                .containsExactly("INSERTION \rtwo", "INSERTION Annex");
    }

    @Test
    void aListThatOnlyTheOriginalHasComesBackOnRejection() {
        String list = "<w:abstractNum w:abstractNumId=\"0\"><w:lvl w:ilvl=\"0\"><w:start w:val=\"1\"/>"
                + "<w:numFmt w:val=\"upperRoman\"/><w:lvlText w:val=\"Art. %1\"/></w:lvl></w:abstractNum>"
                + "<w:num w:numId=\"1\"><w:abstractNumId w:val=\"0\"/></w:num>";
        Doc original = Fixture.ofXml(
                        "<w:p><w:pPr><w:numPr><w:numId w:val=\"1\"/></w:numPr></w:pPr><w:r><w:t>Rent</w:t></w:r></w:p>")
                .part("numbering", list)
                .open();
        Doc redline = Saved.of(Doc.compare(original, Fixture.doc("Rent"), "Bo")).reopen();
        assertThat(redline.lists()).isEmpty();
        assertThat(redline.revisions().rejectAll().lists())
                .extracting(ListItem::label)
                .containsExactly("Art. I");
    }

    @Test
    void aFieldWithAnotherCodeIsReplacedWhole() {
        assertThat(changes("⟦field REF a:x⟧", "⟦field REF b:x⟧")).containsExactly("DELETION x", "INSERTION x");
        assertThat(changes(TOC + "one¶two¶‹end›¶x", TOC + "zero¶one¶two¶‹end›¶x"))
                .containsExactly("INSERTION zero\r");
    }

    @Test
    void aDeletedAndAnInsertedFieldDoNotOverlap() {
        String original = "⟦block:" + TOC + "one⟧‹end›x";
        assertThat(redline(original, original.replace("TOC", "INDEX")))
                .containsSubsequence("⟦del:‹begin›", "⟦ins:‹begin›", "⟦ins:‹end›⟧", "⟦del:‹end›⟧");
        assertThat(redline("⟦block:" + TOC + "one¶‹end›⟧x", original))
                .containsSubsequence("⟦del:‹begin›", "⟦del:‹end›⟧", "⟦ins:‹begin›", "⟦ins:‹end›⟧");
    }

    @Test
    void anUpdatedTableOfContentsKeepsItsPageNumbers() {
        assertThat(redline("⟦field PAGEREF _Toc1:4⟧", "⟦field PAGEREF _Toc2:4⟧"))
                .isEqualTo("‹begin›⟦del:‹code PAGEREF _Toc1›⟧⟦ins:‹code PAGEREF _Toc2›⟧‹sep›4‹end›");
    }

    @Test
    void aLinkIsTheSameAsAFieldWithItsTarget() {
        String field = "‹begin›‹code HYPERLINK \"" + Fixture.LINK + "\" \\h›‹sep›our site‹end›";
        assertThat(redline(field, "⟦link:our site⟧")).isEqualTo("⟦link:our site⟧");
        assertThat(changes("⟦link:the site⟧", field)).containsExactly("DELETION the", "INSERTION our");
        assertThat(changes("⟦link:our site⟧", field.replace(Fixture.LINK, "https://example.com")))
                .containsExactly("DELETION our site", "INSERTION our site");
    }

    @Test
    void ignoredWhiteSpaceStillGoesWithItsWordOrMark() {
        CompareOptions options = DEFAULTS.withIgnoreWhiteSpace(true);
        assertThat(redline("one two  three", "two three", options)).isEqualTo("⟦del:one ⟧two three");
        assertThat(redline("one two three four", "one two¶three four", options))
                .isEqualTo("one two⟦del: ⟧«ins»¶three four");
    }

    @Test
    void fieldResultsCaseAndWhiteSpaceCanBeIgnored() {
        assertThat(changes(
                        Fixture.of("⟦field DATE:1 May⟧¶" + TOC + "one¶two¶three‹end›¶x"),
                        Fixture.of("⟦field DATE:2 June⟧¶" + TOC + "a¶b¶c¶d‹end›¶x"),
                        DEFAULTS.withIgnoreFieldResults(true)))
                .isEmpty();
        assertThat(redline("One two", "ONE Two", DEFAULTS.withIgnoreCase(true))).isEqualTo("ONE Two");
        assertThat(redline("a b c ", "a  b\tc", DEFAULTS.withIgnoreWhiteSpace(true)))
                .isEqualTo("a  b\tc");
    }

    @Test
    void anIgnoredResultGoesWithAFieldThatIsReplaced() {
        String contents = TOC + "one¶two¶‹end›";
        Doc original = Fixture.doc(contents + CLAUSE + OTHER + "¶x");
        Doc revised = Fixture.doc(CLAUSE + OTHER + contents + "¶x");
        Saved redline = Saved.of(Doc.compare(original, revised, "Bo", DEFAULTS.withIgnoreFieldResults(true)));
        assertThat(redline.reopen().revisions().rejectAll().body().text())
                .isEqualTo(original.body().text());
    }

    @Test
    void commentsOfBothSidesAreKeptOnce() {
        String text = "‹c 1›one‹/c 1›‹cref 1› ‹c 2›two‹/c 2›‹cref 2›";
        Doc redline = Doc.compare(
                Fixture.of(text).comment("both").comment("old").open(),
                Fixture.of(text).comment("both").comment("new").open(),
                "Bo");
        assertThat(changes(redline)).isEmpty();
        assertThat(Saved.of(redline).reopen().comments())
                .extracting(Comment::text)
                .containsExactlyInAnyOrder("both", "old", "new");
    }

    @Test
    void aCommentInAnUnchangedTextBoxIsKept() {
        String text = "⟦box:‹c 1›one‹/c 1›‹cref 1›⟧";
        Doc redline = Doc.compare(
                Fixture.of(text).comment("old").open(),
                Fixture.of(text).comment("new").open(),
                "Bo");
        assertThat(Saved.of(redline).reopen().comments())
                .extracting(Comment::text)
                .containsExactlyInAnyOrder("old", "new");
    }

    @Test
    void earlierRevisionsCountAsAcceptedAndAreReported() {
        Doc original = Fixture.doc("a ⟦del:b⟧⟦ins:c⟧");
        Doc redline = Doc.compare(original, Fixture.doc("a c"), "Bo");
        assertThat(changes(redline)).isEmpty();
        assertThat(redline.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.REVISION_LOST);
        assertThat(original.revisions().count()).isEqualTo(2);
    }

    @Test
    void aStylesDefinitionIsReported() {
        String style =
                "<w:style w:type=\"paragraph\" w:styleId=\"Q\"><w:name w:val=\"Quote\"/><w:rPr><w:%s/></w:rPr></w:style>";
        Doc redline = Doc.compare(
                Fixture.of("a«pStyle=Q»¶").part("styles", style.formatted("b")).open(),
                Fixture.of("a«pStyle=Q»¶").part("styles", style.formatted("i")).open(),
                "Bo");
        assertThat(changes(redline)).isEmpty();
        assertThat(redline.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.NOT_TRACKED);
        assertThat(redline.warnings().get(0)).contains("Quote");
    }

    @Test
    void aSettingThatChangesThePagesIsReported() {
        Doc redline = Doc.compare(
                Fixture.of("a").part("settings", "<w:mirrorMargins/>").open(),
                Fixture.of("a")
                        .part("settings", "<w:autoHyphenation w:val=\"0\"/>")
                        .open(),
                "Bo");
        assertThat(redline.warnings()).singleElement().asString().contains("mirrored margins");
    }

    @Test
    void equalDocumentsKeepTheirBytes() {
        Fixture fixture = Fixture.of("a‹fn 1› ⟦link:b⟧ ‹pic›⟦box:c⟧ ⟦field PAGE:1⟧«sectPr»¶⟦table:⟦row:⟦cell:d⟧⟧⟧")
                .footnote("n")
                .header("h");
        Saved saved = Saved.of(Doc.compare(fixture.open(), fixture.open(), "Bo"));
        fixture.entries()
                .forEach((name, bytes) ->
                        assertThat(saved.entries().get(name)).as(name).isEqualTo(bytes));
    }

    @Test
    void repetitiveDocumentsAreStillExact() {
        Doc original = Fixture.doc("a a b¶a b¶".repeat(400) + "a b ".repeat(5000));
        Doc revised = Fixture.doc("a b¶b a a¶b¶".repeat(300) + "b b a ".repeat(4000));
        Saved redline = Saved.of(Doc.compare(original, revised, "Bo"));
        assertThat(redline.reopen().revisions().acceptAll().body().text())
                .isEqualTo(revised.body().text());
        assertThat(redline.reopen().revisions().rejectAll().body().text())
                .isEqualTo(original.body().text());
    }

    @Test
    void anAuthorThatWordCannotStoreIsRefused() {
        assertThatThrownBy(() -> Doc.compare(Doc.create(), Doc.create(), "x".repeat(1000)))
                .isInstanceOf(DocException.class);
    }

    @Test
    void aFieldCodeInRunsOfTwoFormatsIsNoChange() {
        String field = "‹begin›‹code REF a›|«b»‹code \\h›|‹sep›1‹end›";

        assertThat(changes("see " + field, "read " + field)).containsExactly("DELETION see", "INSERTION read");
    }

    @Test
    void rejectingGivesABookmarkBackToAClauseThatWasMovedAndEdited() {
        String clause =
                "‹bm m›The seller shall deliver all of the goods within %s days of the order, at the seller's own cost and risk.‹/bm m›";
        String others =
                "Payment is due on delivery.¶Disputes go to arbitration.¶Notices must be in writing.¶".repeat(3);
        Doc redline = Doc.compare(
                Fixture.doc(clause.formatted("ten") + "¶" + others + "end"),
                Fixture.doc(others + clause.formatted("five") + "¶end"),
                "Bo");
        assertThat(changes(redline))
                .filteredOn(change -> change.startsWith("MOVED_TO"))
                .hasSize(2);

        Doc rejected = Saved.of(redline).reopen().revisions().rejectAll();

        assertThat(Saved.of(rejected).body().replace("|", ""))
                .isEqualTo(clause.formatted("ten") + "¶" + others + "end");
    }

    @Test
    void aRowThatFallsShortOfItsGridIsExactWhenItLosesACell() {
        Doc revised = TableSketch.doc("a b c / d e");

        Doc redline = Doc.compare(TableSketch.doc("a b c / d e f"), revised, "Bo");

        assertThat(TableSketch.of(Saved.of(redline)
                        .reopen()
                        .revisions()
                        .acceptAll()
                        .tables()
                        .get(0)))
                .isEqualTo("a b c / d e .");
    }

    @Test
    void aLastParagraphThatOnlyOneDocumentHasAfterAControlIsReported() {
        Doc redline = Doc.compare(Fixture.doc("one¶⟦block:two⟧"), Fixture.doc("one¶⟦block:two⟧three"), "Bo");
        Doc plain = Doc.compare(Fixture.doc("one¶two"), Fixture.doc("one¶two¶three"), "Bo");

        assertThat(redline.warnings()).singleElement().asString().contains("an empty paragraph");
        assertThat(plain.warnings()).isEmpty();
    }

    @Test
    void deletedRubyIsDeletedTextAndComesBack() {
        Fixture ruby = Fixture.ofXml("<w:p><w:r><w:ruby><w:rubyPr/><w:rt><w:r><w:t>かん</w:t></w:r></w:rt>"
                + "<w:rubyBase><w:r><w:t>漢</w:t></w:r></w:rubyBase></w:ruby></w:r></w:p>");

        Saved redline = Saved.of(Doc.compare(ruby.open(), Fixture.doc(""), "Bo"));

        assertThat(redline.elements("word/document.xml", "t")).isEmpty();
        assertThat(Saved.of(redline.reopen().revisions().rejectAll()).elements("word/document.xml", "t"))
                .hasSize(2);
    }
}
