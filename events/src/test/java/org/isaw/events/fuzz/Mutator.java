package org.isaw.events.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages JSON, mostly token by token, so that many results get past the syntax and reach the checks behind it. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.+-]+|\\S");
    private static final List<String> VALUES = List.of("""
            null true [] {} [null] [[]] {"n":1} "" "null" "NaN" "Infinity" 0 -0 -1 1 2 3 14 20 33 999999 0.5 20.0 2e1
            1e99 1e-99 1e999 1e999999999 2147483647 -2147483648 2147483648 9223372036854775807 -9223372036854775808
            99999999999999999999999 "1..2147483647" "-2147483648..2147483647" "5..3" "9..12" ".." "\\u0000" "\\ud800"
            "\\n" "\\u2028" "\\u001b[2J" "İ" "n" "N" "r" "slack" "id" "label" "engine" "cancel" "version" "type" "unit"
            "partial" "sweep" "dfs" "+1000000000-12-31T23:59:59Z" "-1000000000-01-01T00:00:00Z" "2027-13-01T00:00:00Z"
            """.split("\\s+", -1));

    private final SplittableRandom random;

    Mutator(long seed) {
        random = new SplittableRandom(seed);
    }

    byte[] mutate(List<String> seeds) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(pick(seeds)).results().map(MatchResult::group).toList());
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            edit(tokens, random.nextInt(tokens.size()));
        }
        byte[] bytes = String.join("", tokens).getBytes(UTF_8);
        while (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? 0 : random.nextInt());
        }
        return bytes;
    }

    private void edit(List<String> tokens, int at) {
        switch (random.nextInt(12)) {
            case 0 -> tokens.set(at, "");
            case 1 -> tokens.set(at, tokens.get(at).repeat(random.nextInt(2, 60)));
            case 2 -> tokens.add(at, pick(tokens));
            case 3, 4 -> tokens.add(1, pick(VALUES) + ":" + pick(VALUES) + ",");
            default -> {
                if (!"{}[]:,".contains(tokens.get(at))) {
                    tokens.set(at, pick(VALUES));
                }
            }
        }
    }

    private String pick(List<String> from) {
        return from.get(random.nextInt(from.size()));
    }
}
