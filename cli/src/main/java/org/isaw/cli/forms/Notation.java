package org.isaw.cli.forms;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.isaw.core.closedform.Polynomial;

/**
 * How a language spells the terms of a polynomial in n.
 *
 * @param fraction a format for a numerator and a denominator
 * @param power a format for an exponent above 1
 */
record Notation(String fraction, String times, String power) {
    static final Notation TEXT = new Notation("%s/%s", " ", "n^%s");
    static final Notation LATEX = new Notation("\\frac{%s}{%s}", " ", "n^{%s}");
    /** Python would turn a bare 1/3 into a float. */
    static final Notation SYMPY = new Notation("Rational(%s, %s)", "*", "n**%s");

    String polynomial(Polynomial polynomial) {
        return String.join(" ", terms(polynomial));
    }

    /** Highest power first, each with the sign that joins it to the one before. */
    List<String> terms(Polynomial polynomial) {
        List<String> terms = new ArrayList<>();
        for (int degree = polynomial.degree(); degree >= 0; degree--) {
            BigFraction coefficient = polynomial.coefficients().get(degree);
            if (coefficient.signum() != 0) {
                String sign = coefficient.signum() < 0 ? "-" : "+";
                terms.add((terms.isEmpty() ? sign.replace("+", "") : sign + " ") + term(coefficient.abs(), degree));
            }
        }
        return terms.isEmpty() ? List.of("0") : terms;
    }

    String number(BigFraction value) {
        String[] parts = Polynomial.text(value.abs()).split("/", -1);
        return (value.signum() < 0 ? "-" : "")
                + (parts.length == 1 ? parts[0] : fraction.formatted(parts[0], parts[1]));
    }

    String variable(int degree) {
        return degree == 1 ? "n" : power.formatted(degree);
    }

    private String term(BigFraction size, int degree) {
        if (degree == 0) {
            return number(size);
        }
        return (size.equals(BigFraction.ONE) ? "" : number(size) + times) + variable(degree);
    }
}
