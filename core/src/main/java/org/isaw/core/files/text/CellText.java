package org.isaw.core.files.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isaw.core.table.BadInputException;

/** Reads whole numbers as spreadsheets write them, and refuses any that may have lost a digit. */
public final class CellText {
    private static final int LONGEST = 2000;
    private static final int LONGEST_QUOTED = 40;
    private static final int EXACT_BITS_OF_A_DOUBLE = 53;
    private static final Pattern ODD_BLANKS = Pattern.compile("[\u00A0\u2007\u2009\u200B\u202F]");
    private static final Pattern MARKED_AS_TEXT = Pattern.compile("^(?:=\"(.*)\"|'(.*))$");
    private static final Pattern PLAIN = Pattern.compile("\\d+");
    private static final Pattern NEGATIVE = Pattern.compile("[-\u2212\u2013] ?\\d.*|\\(\\d.*\\)");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d+(?:[.,]\\d*)?[eE][-+]?\\d{1,3}");
    private static final Pattern ONE_MARK = Pattern.compile("[1-9]\\d{0,2}([.,])(\\d{3})");
    private static final Pattern GROUPED =
            Pattern.compile("(\\d+|[1-9]\\d{0,2}([., '\u2019_])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]0*)?");

    private static final Pattern ABSENT = Pattern.compile("(?i)|-|NA|<NA>|#?N/A|NaN|null|none|missing");

    private CellText() {}

    /** Whether a cell is empty, as R, pandas, Julia or a spreadsheet says so. */
    public static boolean isAbsent(String cell) {
        return ABSENT.matcher(cell).matches();
    }

    public static String clean(String cell) {
        return ODD_BLANKS.matcher(cell).replaceAll(" ").strip();
    }

    public static String withoutTextMark(String cell) {
        return MARKED_AS_TEXT.matcher(cell).replaceAll("$1$2");
    }

    public static BigInteger wholeNumber(String column, String cell, char separator) {
        if (cell.length() > LONGEST) {
            throw refusal(column, cell, "is too long");
        }
        if (PLAIN.matcher(cell).matches()) {
            return new BigInteger(cell);
        }
        String text = withoutTextMark(cell).replaceFirst("^\\+", "");
        if (text.isEmpty()) {
            throw new BadInputException(column + " is empty");
        }
        if (NEGATIVE.matcher(text).matches()) {
            throw refusal(column, cell, "is negative");
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            return fromExponent(column, cell, new BigDecimal(text.replace(',', '.')));
        }
        // Where commas separate, a point is a decimal point. Elsewhere only 000 leaves the meaning of a mark in doubt.
        Matcher oneMark = ONE_MARK.matcher(text);
        if (oneMark.matches() && !(separator == ',' && oneMark.group(1).equals("."))) {
            if (separator != ',' && oneMark.group(2).equals("000")) {
                throw refusal(column, cell, "could have a decimal or a thousands mark: save it as plain digits");
            }
            return new BigInteger(text.replaceAll("\\D", ""));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches() || (oneMark.matches() && grouped.group(3) == null)) {
            throw refusal(column, cell, "is not a whole number");
        }
        BigInteger value = new BigInteger(grouped.group(1).replaceAll("\\D", ""));
        if (grouped.group(3) != null && value.bitLength() > EXACT_BITS_OF_A_DOUBLE) {
            throw rounded(column, cell);
        }
        return value;
    }

    /** 1.20E+02 shows every digit, and 1.2E+02 does not. */
    private static BigInteger fromExponent(String column, String cell, BigDecimal value) {
        if (value.stripTrailingZeros().scale() > 0) {
            throw refusal(column, cell, "is not a whole number");
        }
        if (value.scale() < 0 || value.toBigInteger().bitLength() > EXACT_BITS_OF_A_DOUBLE) {
            throw rounded(column, cell);
        }
        return value.toBigInteger();
    }

    public static BadInputException rounded(String column, String cell) {
        return refusal(
                column,
                cell,
                "has been rounded, probably by a spreadsheet: use the original file, or import the column as text");
    }

    public static BadInputException refusal(String column, String cell, String fault) {
        return new BadInputException(column + " " + quoted(cell) + " " + fault);
    }

    public static String quoted(String cell) {
        String shown = cell.length() > LONGEST_QUOTED ? cell.substring(0, LONGEST_QUOTED) + "..." : cell;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
    }
}
