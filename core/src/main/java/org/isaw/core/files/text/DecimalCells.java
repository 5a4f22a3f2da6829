package org.isaw.core.files.text;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.isaw.core.table.BadInputException;

/** Reads the decimal numbers of one file. Whether 1,234 has a decimal or a thousands mark is learnt from the others. */
public final class DecimalCells {
    private static final int LONGEST = 60;
    private static final Pattern IN_DOUBT = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = number("\\.", ",");
    private static final Pattern WITH_COMMA = number(",", "\\.");

    private final char separator;
    private final Set<Character> decimalMarks = new HashSet<>();

    public DecimalCells(char separator) {
        this.separator = separator;
    }

    private static Pattern number(String decimal, String thousands) {
        String whole = "(\\d+|[1-9]\\d{0,2}([ '\u2019" + thousands + "]\\d{3})+)";
        return Pattern.compile("[-+]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d{1,3})?");
    }

    /** A number that cannot run to thousands, such as a temperature, leaves no doubt. */
    public void learn(String cell, boolean belowThousand) {
        String text = plain(cell);
        if (text.length() > LONGEST) {
            return;
        }
        boolean point = WITH_POINT.matcher(text).matches();
        if (point != WITH_COMMA.matcher(text).matches()) {
            decimalMarks.add(point ? '.' : ',');
        } else if (belowThousand && IN_DOUBT.matcher(text).matches()) {
            decimalMarks.add(text.contains(".") ? '.' : ',');
        }
    }

    public double read(String column, String cell) {
        String text = plain(cell);
        boolean point = text.length() <= LONGEST && WITH_POINT.matcher(text).matches();
        boolean comma = text.length() <= LONGEST && WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            throw text.isEmpty()
                    ? new BadInputException(column + " is empty")
                    : CellText.refusal(column, cell, "is not a number");
        }
        if (point && comma && text.matches(".*[.,].*")) {
            if (decimalMarks.size() == 1) {
                point = decimalMarks.contains('.');
            } else if (text.contains(",") || separator == ';' || !decimalMarks.isEmpty()) {
                throw CellText.refusal(
                        column,
                        cell,
                        "could have a decimal or a thousands mark: save it with no thousands mark and not three decimals");
            }
        }
        String digits = text.replaceAll(point ? "[ '\u2019,]" : "[ '\u2019.]", "");
        return Double.parseDouble(digits.replace(',', '.'));
    }

    private static String plain(String cell) {
        return CellText.withoutTextMark(cell).replaceAll("[\u2212\u2013]", "-").strip();
    }
}
