package io.github.docrange.internal.find;

import io.github.docrange.find.PatternException;
import java.nio.charset.Charset;

/** A place in a pattern that is being read. It reads what all of Word's syntaxes share: characters and caret codes. */
final class Cursor {
    private static final String NAMED_CODES = "ptlmns~-+=^g%v";
    private static final String NAMED_CHARACTERS = "\r\t\u000B\f\u000E\u00A0\u001E\u001F—–^\u0001§¶";
    private static final String NO_FIELDS = "Field codes are not part of the text; use fields()";
    private static final String NO_COMMENTS = "Comment marks are not part of the text; use comments()";

    private final String pattern;
    private int at;

    Cursor(String pattern) {
        this.pattern = pattern;
    }

    int position() {
        return at;
    }

    boolean atEnd() {
        return at == pattern.length();
    }

    /** Returns the UTF-16 unit that is this many places ahead, or -1 past the end. */
    int peek(int ahead) {
        return at + ahead < pattern.length() ? pattern.charAt(at + ahead) : -1;
    }

    boolean sees(String text) {
        return pattern.startsWith(text, at);
    }

    boolean seesDigit() {
        return peek(0) >= '0' && peek(0) <= '9';
    }

    /** Moves past a text if it comes next. */
    boolean take(String text) {
        boolean there = sees(text);
        at += there ? text.length() : 0;
        return there;
    }

    /** Reads one character with its accents. Any line ending is a paragraph mark. */
    String character() {
        if (take("\r\n") || take("\n")) {
            return "\r";
        }
        int start = at;
        at = Chars.nextBoundary(pattern, at);
        return pattern.substring(start, at);
    }

    /** Reads a decimal number of at most nine digits, or returns -1 if there is no digit. */
    int number(int mostDigits) {
        int start = at;
        while (at - start < mostDigits && seesDigit()) {
            at++;
        }
        return at == start ? -1 : Integer.parseInt(pattern, start, at, 10);
    }

    /** Reads a caret code that stands for one character. */
    int caretCode() {
        int start = at++;
        if (atEnd()) {
            throw error("The pattern ends in a caret; write ^^ to find one", start);
        }
        if (seesDigit()) {
            int code = number(sees("0") ? 4 : 5);
            return checked(code >= 0x80 && code < 0xA0 ? fromWindows1252(code) : code, start);
        }
        if (take("u")) {
            return checked(number(7), start);
        }
        String name = character();
        int named = name.length() == 1 ? NAMED_CODES.indexOf(name) : -1;
        if (named < 0) {
            throw error(whyNot(name), start);
        }
        return NAMED_CHARACTERS.charAt(named);
    }

    /** Reads a caret code for a character that a match can hold. */
    String findableCode() {
        int start = at;
        int code = caretCode();
        return switch (code) {
            case 5 -> throw error(NO_COMMENTS, start);
            case 19, 20, 21 -> throw error(NO_FIELDS, start);
            case Chars.CELL_END -> throw error("No match holds the end of a cell; use tables()", start);
            default -> Character.toString(code);
        };
    }

    PatternException error(String reason, int index) {
        return new PatternException(reason, pattern, index);
    }

    private int checked(int code, int start) {
        if (code < 0) {
            throw error("^u needs a decimal number after it, as in ^u8230", start);
        }
        if (code == 0 || code > Character.MAX_CODE_POINT || Character.getType(code) == Character.SURROGATE) {
            throw error("No character of a document has the code " + code, start);
        }
        return code;
    }

    private static int fromWindows1252(int code) {
        char c = new String(new byte[] {(byte) code}, Charset.forName("windows-1252")).charAt(0);
        return c == 0xFFFD ? code : c;
    }

    private static String whyNot(String name) {
        return switch (name) {
            case "d" -> NO_FIELDS;
            case "a" -> NO_COMMENTS;
            case "b" -> "^b can be searched for without wildcards, but not inserted; use sections().insertBreak";
            case "c" -> "There is no clipboard; use setFormattedText to put a range's content in";
            case "&" -> "^& stands for the found text, and only in a replacement";
            case "#", "$", "?", "w", "f", "e" -> "^" + name + " can be searched for, but not inserted";
            default -> "^" + name + " is not a caret code; write ^^ for a caret";
        };
    }
}
