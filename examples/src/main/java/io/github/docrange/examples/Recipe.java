package io.github.docrange.examples;

import io.github.docrange.Doc;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A job as the command offers it.
 *
 * @param source the class that does the job
 * @param setup reads the options once, and gives the job for any number of documents
 */
record Recipe(
        String name,
        Class<?> source,
        String summary,
        Supplier<Doc> sample,
        Output output,
        List<Option> options,
        Function<Settings, Job> setup) {

    /** What a recipe writes. */
    enum Output {
        /** The edited document, of the type that was read. */
        DOCUMENT,
        /** The edited document, without macros. */
        DOCX,
        /** The redline of a {@link CompareJob}, whose second document is an argument between IN and OUT. */
        REDLINE,
        /** The text that the job gives. */
        CSV,
        /** A folder with the documents that a {@link PartsJob} gives. */
        PARTS,
        /** New documents: one file, or a folder of them if OUT is no Word file. */
        RENDERED;

        /** Gives the name of the result for an input file. */
        String nameFor(String input) {
            String stem = input.replaceFirst("\\.[^.]*$", "");
            return switch (this) {
                case DOCUMENT, REDLINE -> input;
                case DOCX, RENDERED -> stem + ".docx";
                case CSV -> stem + ".csv";
                case PARTS -> stem;
            };
        }
    }

    /** The work on one document. Several threads may call it at once. */
    interface Job {
        /** Gives a report of what was done, or the CSV text. */
        String run(Doc doc);
    }

    /** The work of making several documents of one. */
    interface PartsJob extends Job {
        /** Gives the documents by the names of their files, without extensions. */
        Map<String, Doc> parts(Doc doc);

        @Override
        default String run(Doc doc) {
            return report(parts(doc));
        }

        static String report(Map<String, Doc> parts) {
            return "Parts made: " + parts.size();
        }
    }

    static Recipe of(String name, Class<?> source, String summary, Supplier<Doc> sample, Job job) {
        return of(name, source, summary, sample, List.of(), settings -> job);
    }

    static Recipe of(
            String name,
            Class<?> source,
            String summary,
            Supplier<Doc> sample,
            List<Option> options,
            Function<Settings, Job> setup) {
        return new Recipe(name, source, summary, sample, Output.DOCUMENT, options, setup);
    }

    Recipe writing(Output other) {
        return new Recipe(name, source, summary, sample, other, options, setup);
    }
}
