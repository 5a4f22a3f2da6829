package org.isaw.core.files.moduli;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isaw.core.files.text.CellText;

/**
 * One column of a file of moduli, as its title describes it.
 *
 * @param unit K, C or F for a temperature; for a modulus or an error, a multiple of Pa or %; empty if none is given
 */
record ModuliColumn(int index, String title, Role role, String unit) {
    enum Role {
        TEMPERATURE,
        MODULUS,
        ERROR,
        SAMPLE,
        OTHER
    }

    private static final Map<String, Double> PASCALS =
            Map.of("mPa", 1e-3, "dyn/cm2", 0.1, "Pa", 1.0, "N/m2", 1.0, "kPa", 1e3, "MPa", 1e6, "GPa", 1e9);
    private static final Pattern DEGREES =
            word("(?:\u00B0|o|deg\\.?|degrees?)? ?(k|kelvin|c|celsius|centigrade|f|fahrenheit)");
    private static final Pattern PRESSURE = word("(?i)([km][ _]pa|[kmg]?pa|n/m\\^?2|dyn/cm\\^?2)");
    private static final Pattern ERROR = Pattern.compile(
            word("err|errors?|se|sem|sd|std|stdev|stddev|stderr|deviation|sigma|uncertainty|unc|yerr?|d ?g|delta g|\u03B4 ?g|\u03C3\\w?")
                            .pattern()
                    + "|\u00B1|\\+/?-");
    private static final Pattern TEMPERATURE = word("t|temp|temperature|temperatur|temperatura");
    // Neither the loss modulus, nor a part or a logarithm of the modulus, is the modulus.
    private static final Pattern NO_MODULUS = Pattern.compile("g ?(''|\"|\u201D)|g [ues]\\b|"
            + word("loss|log|log10|ln|double|complex|energetic|entropic").pattern());
    private static final Pattern MODULUS =
            Pattern.compile("^(g|gp|gprime)(?![\\p{L}/])|modul(us|i)\\b|^stiffness|schubmodul");
    private static final Pattern SAMPLE =
            Pattern.compile("(sample|gel|specimen|series|group|name|label)s?( ?(name|id|no\\.?|number|#))?");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("[/^]-?1|1/|" + word("s|sec|min|h|rate").pattern());

    private static Pattern word(String choices) {
        return Pattern.compile("(?<![\\p{L}])(?:" + choices + ")(?![\\p{L}])");
    }

    /** {@code title} includes the cell below it, where a file has a row of units. */
    static ModuliColumn of(int index, String title) {
        String plain = Normalizer.normalize(CellText.clean(title), Normalizer.Form.NFKC)
                .replaceAll("(?<=[a-z]{2})(?=[A-Z][a-z]{2})|(?<=[Tt]emp|[Tt]emperature)(?=[KCF]\\b)", " ");
        String text = plain.toLowerCase(Locale.ROOT)
                .replaceAll("[\u2032\u2019]", "'")
                .replaceAll("[\\s_.]+", " ")
                .strip();
        Role role = roleOf(text);
        return new ModuliColumn(
                index, CellText.clean(title), role, role == Role.TEMPERATURE ? degrees(text) : pressure(plain));
    }

    private static Role roleOf(String text) {
        if (SAMPLE.matcher(text).matches()) {
            return Role.SAMPLE;
        }
        if (NO_MODULUS.matcher(text).find()) {
            return Role.OTHER;
        }
        boolean thermal = TEMPERATURE.matcher(text).find();
        boolean elastic = MODULUS.matcher(text).find();
        if (ERROR.matcher(text).find()) {
            return thermal && !elastic ? Role.OTHER : Role.ERROR;
        }
        if (elastic) {
            return text.matches("g ?/ ?t\\b.*") ? Role.OTHER : Role.MODULUS;
        }
        return thermal && !OTHER_UNIT.matcher(text).find() ? Role.TEMPERATURE : Role.OTHER;
    }

    /** K, C or F; empty if the text names none of them, or more than one. */
    static String degrees(String text) {
        var named = DEGREES.matcher(
                        Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .results()
                .map(unit -> unit.group(1).substring(0, 1).toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        return named.size() == 1 ? named.getFirst() : "";
    }

    private static String pressure(String title) {
        Matcher unit = PRESSURE.matcher(title);
        if (!unit.find()) {
            return title.contains("%") ? "%" : "";
        }
        String written = unit.group(1).replaceAll("[ _^]", "");
        return written.equals("mPa")
                ? written
                : PASCALS.keySet().stream()
                        .filter(known -> !known.equals("mPa") && known.equalsIgnoreCase(written))
                        .findAny()
                        .orElseThrow();
    }

    /** How many pascals the unit is; NaN if it is not a pressure. */
    double pascals() {
        return PASCALS.getOrDefault(unit, Double.NaN);
    }
}
