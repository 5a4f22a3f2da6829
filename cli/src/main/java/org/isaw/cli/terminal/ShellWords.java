package org.isaw.cli.terminal;

import java.util.List;
import java.util.stream.Collectors;

/** Arguments written so that a shell reads them back unchanged. */
public final class ShellWords {
    private ShellWords() {}

    public static String join(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
