package io.github.docrange.internal.wml;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a field's code into words, and quotes text for one. */
public final class CodeSyntax {
    /** Starts a nested field in the text of a code. */
    public static final char OPEN = '\u0013';

    public static final char CLOSE = '\u0015';

    private static final String ESCAPED = "\\\"“”";
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_]+|[<>=]|[<>]=|<>");

    /** The switches that take a value, for the types whose other switches are known to take none. */
    private static final Map<String, String> VALUED = Map.of(
            "REF",
            "d",
            "NOTEREF",
            "",
            "PAGEREF",
            "",
            "STYLEREF",
            "",
            "SEQ",
            "rs",
            "HYPERLINK",
            "lot",
            "MERGEFIELD",
            "bf",
            "XE",
            "frty",
            "TC",
            "fl");

    /** A switch, with its name in small letters. */
    public record Switch(String name, @Nullable String value) {}

    /** The words of a code. */
    public record Parsed(String type, List<String> arguments, List<Switch> switches) {
        public boolean has(String name) {
            return switches.stream().anyMatch(it -> it.name.equalsIgnoreCase(name));
        }

        public List<String> values(String name) {
            List<String> values = new ArrayList<>();
            for (Switch it : switches) {
                if (it.value != null && it.name.equalsIgnoreCase(name)) {
                    values.add(it.value);
                }
            }
            return List.copyOf(values);
        }

        /** Gives a switch's value, or "". */
        public String value(String name) {
            List<String> values = values(name);
            return values.isEmpty() ? "" : values.get(0);
        }

        /** Gives an argument, or "". */
        public String argument(int index) {
            return index < arguments.size() ? arguments.get(index) : "";
        }
    }

    /** Where a word stands in a code, without its quotes. */
    public record Place(int from, int to, boolean quoted) {}

    private record Word(String text, boolean isSwitch, Place place) {}

    private final String code;
    private int at;

    private CodeSyntax(String code) {
        this.code = code;
    }

    /** Reads any text as a code. */
    public static Parsed parse(String code) {
        return parse(code, place -> {});
    }

    /** Lists the places of a code's arguments. */
    public static List<Place> argumentPlaces(String code) {
        List<Place> places = new ArrayList<>();
        parse(code, places::add);
        return places;
    }

    /** Lists the places of all words of a code, its type first. */
    public static List<Place> places(String code) {
        return new CodeSyntax(code).words().stream().map(Word::place).toList();
    }

    /** Tells whether there is a backslash at an index that only serves to escape the next character. */
    public static boolean isEscape(String code, int index) {
        return code.charAt(index) == '\\' && index + 1 < code.length() && ESCAPED.indexOf(code.charAt(index + 1)) >= 0;
    }

    private static Parsed parse(String code, Consumer<Place> onArgument) {
        List<Word> words = new CodeSyntax(code).words();
        boolean typed = !words.isEmpty() && !words.get(0).isSwitch;
        String type = typed ? words.get(0).text.toUpperCase(Locale.ROOT) : "";
        String valued = VALUED.get(type);
        List<String> arguments = new ArrayList<>();
        List<Switch> switches = new ArrayList<>();
        int next = typed ? 1 : 0;
        while (next < words.size()) {
            Word word = words.get(next++);
            if (word.isSwitch) {
                boolean takes = !word.text.equals("!") && (valued == null || (valued + "*#@").contains(word.text));
                boolean follows = takes && next < words.size() && !words.get(next).isSwitch;
                switches.add(new Switch(word.text, follows ? words.get(next++).text : null));
            } else {
                arguments.add(word.text);
                onArgument.accept(word.place);
            }
        }
        return new Parsed(type, List.copyOf(arguments), List.copyOf(switches));
    }

    /** Quotes a user's text. A control character other than the tab is refused. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && c != '\t') || !XmlText.isLegal(text, i)) {
                throw new DocException(String.format(
                        Locale.ROOT,
                        "A field's code cannot hold U+%04X, at position %d of %s.",
                        (int) c,
                        i,
                        Marks.quote(text)));
            }
            quoted.append(ESCAPED.indexOf(c) >= 0 ? "\\" : "").append(c);
        }
        return quoted.append('"').toString();
    }

    public static String quoteIfNeeded(String text) {
        return BARE.matcher(text).matches() ? text : quote(text);
    }

    public static String quoteUnlessNumber(String text) {
        return text.matches("[0-9]+") ? text : quote(text);
    }

    /** Gives the index after the nested field that opens at an index, or -1 if it never closes. */
    public static int endOfNested(String code, int open) {
        int depth = 0;
        for (int i = open; i < code.length(); i++) {
            depth += code.charAt(i) == OPEN ? 1 : code.charAt(i) == CLOSE ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    private List<Word> words() {
        List<Word> words = new ArrayList<>();
        while (at < code.length()) {
            int start = at;
            char c = code.charAt(at);
            if (isSpace(c)) {
                at++;
            } else if (c == '"' || c == '“') {
                at++;
                words.add(new Word(until(c == '"' ? "\"" : "\"”", false), false, new Place(start + 1, at, true)));
                at++;
            } else if (isSwitch()) {
                words.add(new Word(
                        code.substring(at + 1, at + 2).toLowerCase(Locale.ROOT), true, new Place(at, at + 2, false)));
                at += 2;
            } else if (isOperator(words)) {
                at++;
                at += c != '=' && at < code.length() && "=>".indexOf(code.charAt(at)) >= 0 ? 1 : 0;
                words.add(new Word(code.substring(start, at), false, new Place(start, at, false)));
            } else {
                words.add(new Word(
                        until(words.size() == 1 && compares(words) ? "\"<>=" : "\"", true),
                        false,
                        new Place(start, at, false)));
            }
        }
        return words;
    }

    private boolean isOperator(List<Word> words) {
        char c = code.charAt(at);
        return words.isEmpty() ? c == '=' : words.size() < 3 && compares(words) && "<>=".indexOf(c) >= 0;
    }

    private static boolean compares(List<Word> words) {
        return words.get(0).text.equalsIgnoreCase("IF") || words.get(0).text.equalsIgnoreCase("COMPARE");
    }

    private String until(String stops, boolean bare) {
        StringBuilder word = new StringBuilder();
        while (at < code.length()) {
            char c = code.charAt(at);
            if (stops.indexOf(c) >= 0 || (bare && (isSpace(c) || isSwitch()))) {
                break;
            }
            int end = c == OPEN ? endOfNested(code, at) : at + 1;
            if (isEscape(code, at)) {
                at++;
                end++;
            }
            end = end < 0 ? code.length() : end;
            word.append(code, at, end);
            at = end;
        }
        return word.toString();
    }

    private boolean isSwitch() {
        return code.charAt(at) == '\\' && at + 1 < code.length() && ESCAPED.indexOf(code.charAt(at + 1)) < 0;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || c == '\u00A0';
    }
}
