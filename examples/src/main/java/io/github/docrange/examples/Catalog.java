package io.github.docrange.examples;

import io.github.docrange.Doc;
import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.examples.recipes.Acronyms;
import io.github.docrange.examples.recipes.Append;
import io.github.docrange.examples.recipes.Attachments;
import io.github.docrange.examples.recipes.ChatLog;
import io.github.docrange.examples.recipes.ColourWords;
import io.github.docrange.examples.recipes.CommentsToFootnotes;
import io.github.docrange.examples.recipes.DeleteBookmarks;
import io.github.docrange.examples.recipes.DeleteComments;
import io.github.docrange.examples.recipes.DeleteFields;
import io.github.docrange.examples.recipes.DeleteParagraphs;
import io.github.docrange.examples.recipes.DraftHeader;
import io.github.docrange.examples.recipes.DropEmptyColumns;
import io.github.docrange.examples.recipes.DropEmptyParagraphs;
import io.github.docrange.examples.recipes.Figures;
import io.github.docrange.examples.recipes.FillTemplate;
import io.github.docrange.examples.recipes.Footer;
import io.github.docrange.examples.recipes.FootnotesToMarkers;
import io.github.docrange.examples.recipes.FrenchTypography;
import io.github.docrange.examples.recipes.GapFill;
import io.github.docrange.examples.recipes.HeadingLinks;
import io.github.docrange.examples.recipes.HighlightBetweenTags;
import io.github.docrange.examples.recipes.HighlightBlanks;
import io.github.docrange.examples.recipes.HouseStyle;
import io.github.docrange.examples.recipes.IndexEntries;
import io.github.docrange.examples.recipes.KeepFirstTab;
import io.github.docrange.examples.recipes.LinksToMarkers;
import io.github.docrange.examples.recipes.ListLevels;
import io.github.docrange.examples.recipes.LongSentences;
import io.github.docrange.examples.recipes.MakeForm;
import io.github.docrange.examples.recipes.MarkersToFootnotes;
import io.github.docrange.examples.recipes.MarkersToLinks;
import io.github.docrange.examples.recipes.MarkersToTabs;
import io.github.docrange.examples.recipes.NumberedBlocks;
import io.github.docrange.examples.recipes.PartNumbers;
import io.github.docrange.examples.recipes.Render;
import io.github.docrange.examples.recipes.Report;
import io.github.docrange.examples.recipes.RewriteWords;
import io.github.docrange.examples.recipes.SpacesToTable;
import io.github.docrange.examples.recipes.Spelling;
import io.github.docrange.examples.recipes.Split;
import io.github.docrange.examples.recipes.StarsToCheckBoxes;
import io.github.docrange.examples.recipes.TablesToCsv;
import io.github.docrange.examples.recipes.TidyNotes;
import io.github.docrange.examples.recipes.TrimParagraphs;
import io.github.docrange.examples.recipes.WingdingsBoxes;
import io.github.docrange.examples.samples.FieldSamples;
import io.github.docrange.examples.samples.FormSamples;
import io.github.docrange.examples.samples.NoteSamples;
import io.github.docrange.examples.samples.TableSamples;
import io.github.docrange.examples.samples.TextSamples;
import io.github.docrange.format.Color;
import io.github.docrange.table.CsvOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every recipe that the command offers. */
final class Catalog {
    private static final Option AUTHOR = Option.defaulted("--author", "The name on comments and changes.", "docrange");

    private Catalog() {}

    static List<Recipe> all() {
        return Stream.of(
                        notes(),
                        templates(),
                        structure(),
                        cleaning(),
                        reading(),
                        writing(),
                        tables(),
                        layout(),
                        documents())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Recipe> notes() {
        return List.of(
                Recipe.of(
                        "footnotes",
                        MarkersToFootnotes.class,
                        "Turns <FN:...> and {FN:...} into footnotes.",
                        NoteSamples::markers,
                        List.of(Option.flag("--across-paragraphs", "Lets a marker hold several paragraphs.")),
                        settings -> doc -> "Markers turned into footnotes: "
                                + MarkersToFootnotes.run(doc, settings.flag("--across-paragraphs"))),
                Recipe.of(
                        "markers",
                        FootnotesToMarkers.class,
                        "Turns footnotes into {FN:...} markers.",
                        NoteSamples::footnotes,
                        doc -> "Footnotes turned into markers: " + FootnotesToMarkers.run(doc)),
                Recipe.of(
                        "tidy-notes",
                        TidyNotes.class,
                        "Tidies notes, and gives them a tab and a hanging indent.",
                        NoteSamples::untidy,
                        doc -> "Notes tidied: " + TidyNotes.run(doc)),
                Recipe.of(
                        "comments-to-footnotes",
                        CommentsToFootnotes.class,
                        "Turns each thread of comments into a footnote.",
                        NoteSamples::comments,
                        doc -> "Threads turned into footnotes: " + CommentsToFootnotes.run(doc)));
    }

    private static List<Recipe> templates() {
        return List.of(
                Recipe.of(
                                "form",
                                MakeForm.class,
                                "Turns boxes and dots in braces into a protected form, saved as .docx.",
                                FormSamples::form,
                                doc -> "Form fields made: " + MakeForm.run(doc))
                        .writing(Recipe.Output.DOCX),
                Recipe.of(
                        "wingdings-boxes",
                        WingdingsBoxes.class,
                        "Turns Wingdings boxes into check boxes.",
                        FormSamples::wingdings,
                        doc -> "Check boxes made: " + WingdingsBoxes.run(doc)),
                Recipe.of(
                        "star-boxes",
                        StarsToCheckBoxes.class,
                        "Turns a column of stars and blanks into check boxes.",
                        FormSamples::stars,
                        doc -> "Check boxes made: " + StarsToCheckBoxes.run(doc)),
                Recipe.of(
                                "render",
                                Render.class,
                                "Renders a template with JSON or CSV, into one file or a folder of files.",
                                FormSamples::invoice,
                                RenderJob.OPTIONS,
                                RenderJob::of)
                        .writing(Recipe.Output.RENDERED),
                Recipe.of(
                        "fill",
                        FillTemplate.class,
                        "Fills {{name}} and merge fields from a properties file.",
                        FormSamples::letter,
                        List.of(
                                Option.file(
                                        "--values",
                                        "A properties file, with name=value on each line.",
                                        "values.properties"),
                                Option.encoding()),
                        settings -> {
                            Map<String, String> values =
                                    settings.textFile("--values").properties();
                            return doc -> listed("Names with no value", FillTemplate.run(doc, values));
                        }),
                Recipe.of(
                        "tabs",
                        MarkersToTabs.class,
                        "Turns {Tab} into tabs.",
                        TextSamples::contract,
                        doc -> "Tabs made: " + MarkersToTabs.run(doc)),
                Recipe.of(
                        "highlight-blanks",
                        HighlightBlanks.class,
                        "Highlights each unfilled [...].",
                        TextSamples::contract,
                        doc -> "Blanks highlighted: " + HighlightBlanks.run(doc)));
    }

    private static List<Recipe> structure() {
        return List.of(
                Recipe.of(
                        "links-to-markers",
                        LinksToMarkers.class,
                        "Writes hyperlinks as ::url[address title(text)].",
                        TextSamples::links,
                        doc -> listed("Links that no marker can hold", LinksToMarkers.run(doc))),
                Recipe.of(
                        "markers-to-links",
                        MarkersToLinks.class,
                        "Turns ::url[address title(text)] into hyperlinks.",
                        TextSamples::linkMarkers,
                        doc -> "Links made: " + MarkersToLinks.run(doc)),
                Recipe.of(
                        "list-levels",
                        ListLevels.class,
                        "Turns [#], [##] and so on in table cells into list levels.",
                        TextSamples::levels,
                        doc -> "List items made: " + ListLevels.run(doc)),
                Recipe.of(
                        "attachments",
                        Attachments.class,
                        "Numbers the attachments at {#VN}, and links each mention.",
                        FieldSamples::attachments,
                        doc -> "Mentions linked: " + Attachments.run(doc)),
                Recipe.of(
                        "index-entries",
                        IndexEntries.class,
                        "Marks the terms of a list for the index.",
                        NoteSamples::footnotes,
                        List.of(
                                Option.file("--terms", "A text file with a term on each line.", "terms.txt"),
                                Option.encoding()),
                        settings -> {
                            List<String> terms = settings.textFile("--terms").lines();
                            return doc -> "Entries made: " + IndexEntries.run(doc, terms);
                        }));
    }

    private static List<Recipe> cleaning() {
        return List.of(
                Recipe.of(
                        "trim",
                        TrimParagraphs.class,
                        "Takes spaces off the ends of paragraphs and cells.",
                        TextSamples::manuscript,
                        doc -> "Places trimmed: " + TrimParagraphs.run(doc)),
                Recipe.of(
                        "drop-empty-paragraphs",
                        DropEmptyParagraphs.class,
                        "Deletes empty paragraphs.",
                        TextSamples::manuscript,
                        doc -> "Paragraphs deleted: " + DropEmptyParagraphs.run(doc)),
                Recipe.of(
                        "first-tab",
                        KeepFirstTab.class,
                        "Keeps only the first tab of each paragraph.",
                        TextSamples::manuscript,
                        doc -> "Places changed: " + KeepFirstTab.run(doc)),
                Recipe.of(
                        "delete-paragraphs",
                        DeleteParagraphs.class,
                        "Deletes paragraphs by their opening words.",
                        TextSamples::manuscript,
                        List.of(Option.texts(
                                "--opening", "The words that a paragraph starts with.", "TODO", "Note to self")),
                        settings ->
                                doc -> "Paragraphs deleted: " + DeleteParagraphs.run(doc, settings.texts("--opening"))),
                Recipe.of(
                        "delete-comments",
                        DeleteComments.class,
                        "Deletes comments by their author's initials.",
                        TextSamples::manuscript,
                        List.of(Option.texts("--initials", "The initials of an author.", "CE")),
                        settings ->
                                doc -> "Comments deleted: " + DeleteComments.run(doc, settings.texts("--initials"))),
                Recipe.of(
                        "delete-bookmarks",
                        DeleteBookmarks.class,
                        "Deletes bookmarks by the start of their names.",
                        TextSamples::manuscript,
                        List.of(Option.text("--prefix", "The start of the names.", "OLE_LINK")),
                        settings -> doc -> "Bookmarks deleted: " + DeleteBookmarks.run(doc, settings.text("--prefix"))),
                Recipe.of(
                        "delete-fields",
                        DeleteFields.class,
                        "Deletes fields by their code.",
                        FieldSamples::fields,
                        List.of(Option.text("--code", "Whole words of the code, in any case.", "DOCPROPERTY Reviewer")),
                        settings -> doc -> "Fields deleted: " + DeleteFields.run(doc, settings.text("--code"))));
    }

    private static List<Recipe> reading() {
        return List.of(
                Recipe.of(
                        "chat-log",
                        ChatLog.class,
                        "Formats a speaker's name with the date and time before it.",
                        TextSamples::chat,
                        List.of(Option.text("--name", "The speaker.", "Support")),
                        settings -> doc -> "Messages formatted: " + ChatLog.run(doc, settings.text("--name"))),
                Recipe.of(
                                "part-numbers",
                                PartNumbers.class,
                                "Lists part numbers with their numbered headings, as CSV.",
                                TextSamples::parts,
                                List.of(Option.text("--prefix", "The start of a part number.", "AB-")),
                                settings -> doc -> csv(PartNumbers.run(doc, settings.text("--prefix"))))
                        .writing(Recipe.Output.CSV),
                Recipe.of(
                                "numbered-blocks",
                                NumberedBlocks.class,
                                "Splits numbered blocks into the rows of a CSV file.",
                                TextSamples::blocks,
                                doc -> csv(NumberedBlocks.run(doc)))
                        .writing(Recipe.Output.CSV),
                Recipe.of(
                        "acronyms",
                        Acronyms.class,
                        "Adds a table of acronyms.",
                        TextSamples::prose,
                        doc -> "Acronyms listed: " + Acronyms.run(doc)),
                Recipe.of(
                        "long-sentences",
                        LongSentences.class,
                        "Comments on long sentences.",
                        TextSamples::prose,
                        List.of(Option.defaulted("--limit", "The most words that a sentence may have.", "30"), AUTHOR),
                        settings -> {
                            int limit = settings.number("--limit");
                            return doc -> "Comments added: " + LongSentences.run(doc, limit, settings.text("--author"));
                        }),
                Recipe.of(
                        "spelling",
                        Spelling.class,
                        "Comments on misspelt words, with suggestions from a Hunspell dictionary.",
                        TextSamples::misspelt,
                        List.of(
                                Option.file(
                                        "--dictionary",
                                        "A .dic file, with its .aff file beside it.",
                                        "tiny.dic",
                                        "tiny.aff"),
                                AUTHOR),
                        settings -> {
                            var speller = Spelling.load(settings.file("--dictionary"));
                            return doc -> "Comments added: " + Spelling.run(doc, speller, settings.text("--author"));
                        }));
    }

    private static List<Recipe> writing() {
        return List.of(
                Recipe.of(
                        "highlight-tags",
                        HighlightBetweenTags.class,
                        "Highlights text between two tags, drops them, and reports unpaired ones.",
                        TextSamples::tags,
                        List.of(
                                Option.text("--open", "The opening tag.", "<hl>"),
                                Option.text("--close", "The closing tag.", "</hl>"),
                                Option.flag("--across-paragraphs", "Lets a pair of tags hold several paragraphs.")),
                        settings -> doc -> listed(
                                "Unpaired tags",
                                HighlightBetweenTags.run(
                                        doc,
                                        settings.text("--open"),
                                        settings.text("--close"),
                                        settings.flag("--across-paragraphs")))),
                Recipe.of(
                        "french",
                        FrenchTypography.class,
                        "Applies French typography as tracked changes, and sets the language.",
                        TextSamples::french,
                        List.of(AUTHOR),
                        settings -> doc -> "Changes tracked: " + FrenchTypography.run(doc, settings.text("--author"))),
                Recipe.of(
                        "gap-fill",
                        GapFill.class,
                        "Turns highlighted words into gaps, and lists them below.",
                        TextSamples::lesson,
                        doc -> "Gaps made: " + GapFill.run(doc)),
                Recipe.of(
                        "house-style",
                        HouseStyle.class,
                        "Replaces a font everywhere, and resets styles to a house standard.",
                        TextSamples::memo,
                        List.of(
                                Option.text("--from", "The typeface to replace.", "Calibri"),
                                Option.text("--to", "The house typeface.", "Georgia")),
                        settings -> doc -> "Stretches in the old font: "
                                + HouseStyle.run(doc, settings.text("--from"), settings.text("--to"))),
                Recipe.of(
                        "colour-words",
                        ColourWords.class,
                        "Colours the words of a list.",
                        TextSamples::prose,
                        List.of(
                                Option.file("--words", "A text file with a word or phrase on each line.", "words.txt"),
                                Option.defaulted("--colour", "Six hexadecimal digits.", "C00000"),
                                Option.encoding()),
                        settings -> {
                            List<String> words = settings.textFile("--words").lines();
                            Color colour = Color.hex(settings.text("--colour"));
                            return doc -> "Places coloured: " + ColourWords.run(doc, words, colour);
                        }),
                Recipe.of(
                        "rewrite-words",
                        RewriteWords.class,
                        "Rewrites every word through a function, here one that drops accents.",
                        TextSamples::accents,
                        doc -> "Words read: " + RewriteWords.run(doc, RewriteWords::withoutAccents)));
    }

    private static List<Recipe> tables() {
        return List.of(
                Recipe.of(
                        "spaces-to-table",
                        SpacesToTable.class,
                        "Turns columns faked with spaces into a real table.",
                        TableSamples::spaces,
                        doc -> "Tables made: " + SpacesToTable.run(doc)),
                Recipe.of(
                        "drop-empty-columns",
                        DropEmptyColumns.class,
                        "Deletes table columns that are empty below the header.",
                        TableSamples::tables,
                        doc -> "Columns deleted: " + DropEmptyColumns.run(doc)),
                Recipe.of(
                                "tables-to-csv",
                                TablesToCsv.class,
                                "Writes the tables as CSV.",
                                TableSamples::tables,
                                TablesToCsv::run)
                        .writing(Recipe.Output.CSV),
                Recipe.of(
                        "report",
                        Report.class,
                        "Adds a styled table of CSV data, with a header row and totals.",
                        TableSamples::report,
                        List.of(
                                Option.file("--data", "A CSV file with a header row.", "sales.csv"),
                                Option.texts("--total", "The header of a column to add up.", "Units", "Revenue"),
                                Option.encoding()),
                        settings -> {
                            Path data = settings.file("--data");
                            CsvOptions options = settings.csvOptions();
                            return doc -> "Rows of data: " + Report.run(doc, data, options, settings.texts("--total"));
                        }));
    }

    private static List<Recipe> layout() {
        return List.of(
                Recipe.of(
                        "figures",
                        Figures.class,
                        "Puts pictures with chapter-numbered captions at {Picture:file|caption}.",
                        FieldSamples::figures,
                        List.of(Option.folder("--pictures", "The folder that holds the pictures.", "tide.png")),
                        settings ->
                                doc -> "Pictures placed: " + Figures.run(doc, Path.of(settings.text("--pictures")))),
                Recipe.of(
                        "heading-links",
                        HeadingLinks.class,
                        "Adds a linked list of the headings.",
                        TextSamples::parts,
                        doc -> "Headings listed: " + HeadingLinks.run(doc)),
                Recipe.of(
                        "footer",
                        Footer.class,
                        "Writes a footer with a rule, the page number and bold text on the right.",
                        TextSamples::parts,
                        List.of(Option.text("--text", "The text on the right.", "Confidential")),
                        settings -> doc -> "Footers written: " + Footer.run(doc, settings.text("--text"))),
                Recipe.of(
                        "draft-header",
                        DraftHeader.class,
                        "Adds a header cell that says DRAFT while the Status property is Draft.",
                        TextSamples::memo,
                        List.of(Option.defaulted("--status", "The value for the property.", "Draft")),
                        settings -> doc ->
                                "The header cell shows: \"" + DraftHeader.run(doc, settings.text("--status")) + "\""));
    }

    private static List<Recipe> documents() {
        return List.of(
                Recipe.of(
                        "append",
                        Append.class,
                        "Appends other documents. Each looks as it did, and starts on a new page.",
                        TextSamples::handbook,
                        List.of(
                                Option.documents("--with", "A document to append."),
                                Option.flag("--target-styles", "Uses the styles of IN."),
                                Option.flag("--target-section", "Lets the text flow on in the last section of IN."),
                                Option.flag("--continue-lists", "Lets lists count on.")),
                        settings -> {
                            List<Path> files = settings.files("--with");
                            ImportOptions options = ImportOptions.defaults()
                                    .withTargetStyles(settings.flag("--target-styles"))
                                    .withTargetSection(settings.flag("--target-section"))
                                    .withContinuedLists(settings.flag("--continue-lists"));
                            return doc -> "Documents appended: " + files.size() + "\nSections: "
                                    + Append.run(doc, files, options);
                        }),
                Recipe.of(
                                "split",
                                Split.class,
                                "Splits a document before each heading, into a folder of files.",
                                TextSamples::handbook,
                                List.of(Option.defaulted(
                                        "--level", "The lowest level of heading that starts a file.", "1")),
                                settings -> {
                                    int level = settings.number("--level");
                                    return (Recipe.PartsJob) doc -> Split.run(doc, level);
                                })
                        .writing(Recipe.Output.PARTS),
                CompareJob.recipe());
    }

    private static String listed(String title, List<String> items) {
        return title + ": " + items.size()
                + items.stream()
                        .map(item -> System.lineSeparator() + "  " + item)
                        .collect(Collectors.joining());
    }

    /** Goes through a table for its quoting, and for its guard against text that a spreadsheet would run. */
    private static String csv(List<List<String>> rows) {
        Doc scratch = Doc.create();
        return scratch.tables().add(scratch.range(0, 0), rows).toCsv();
    }
}
