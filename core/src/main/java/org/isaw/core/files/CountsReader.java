package org.isaw.core.files;

import static org.isaw.core.files.text.TextRows.COMMENT;
import static org.isaw.core.files.text.TextRows.at;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isaw.core.files.text.CellText;
import org.isaw.core.files.text.TextDecoder;
import org.isaw.core.files.text.TextRows;
import org.isaw.core.table.BadInputException;

/**
 * Reads a counts file as people save it: in any common encoding, with any common separator, and with titles, comments
 * and blank rows. Whatever it refuses, it refuses with a {@link BadInputException} that gives the line.
 */
public final class CountsReader {
    private static final int LINES_ABOVE_HEADER = 1000;
    private static final int LONGEST_HEADER = 10_000;

    /** A header and its line, counted from 1. */
    private record Found(Header header, int line) {}

    private CountsReader() {}

    /** Reads counts of the paper's walks, on the axis or with free ends, and refuses those of any other problem. */
    public static CountsFile read(Path file) {
        return load(file).paperFile();
    }

    /** As {@link #read(Path)}, for the content of a file; {@code name} is for the messages. */
    public static CountsFile read(String name, byte[] content) {
        return load(name, content).paperFile();
    }

    /** Reads counts of any problem. */
    public static LoadedCounts load(Path file) {
        return load(file.toString(), InputFile.bytes(file));
    }

    /** Reads some files of one problem as one table. */
    public static LoadedCounts loadAll(List<InputFile> files) {
        for (InputFile file : files) {
            if (file.holdsSamples()) {
                throw new BadInputException(file.name()
                        + " holds the results of a sample, not counts: 'isaw sample' takes the same options");
            }
        }
        return LoadedCounts.together(
                files.stream().map(file -> load(file.name(), file.content())).toList());
    }

    public static LoadedCounts load(String name, byte[] content) {
        List<String> lines = TextDecoder.lines(name, content);
        if (lines.stream().anyMatch(line -> line.startsWith("isaw-shard "))) {
            throw new BadInputException(name + " is a shard, not a table: give all of its set to 'isaw merge' first");
        }
        Found found = findHeader(lines)
                .orElseThrow(() -> new BadInputException(
                        name + (lines.isEmpty() ? " is empty" : " has no header line such as n,r,m,b,walks")));
        CountsCollector counts = collect(name, found, lines);
        if (counts.isEmpty()) {
            throw new BadInputException(name + " has a header but no counts");
        }
        counts.zeroFilled().ifPresent(count -> {
            throw at(
                    name,
                    count.line(),
                    CellText.rounded(count.column(), count.value().toString()));
        });
        return counts.loaded(name);
    }

    /** The last complete header above the first row of numbers, since a title may list the columns too. */
    private static Optional<Found> findHeader(List<String> lines) {
        Optional<Found> best = Optional.empty();
        int bestRank = 0;
        for (int i = 0; i < Math.min(lines.size(), LINES_ABOVE_HEADER); i++) {
            String line = lines.get(i);
            boolean comment = COMMENT.matcher(line).find();
            Optional<Header> header = line.length() > LONGEST_HEADER
                    ? Optional.empty()
                    : Header.guess(COMMENT.matcher(line).replaceFirst(""));
            if (header.isPresent()) {
                // NumPy writes the header as a comment, so one serves where there is no better.
                int rank = (comment ? 1 : 3) + (header.get().missing().isEmpty() ? 1 : 0);
                if (rank >= bestRank) {
                    best = Optional.of(new Found(header.get(), i + 1));
                    bestRank = rank;
                }
            } else if (best.isPresent() && !comment && looksLikeData(line)) {
                break;
            }
        }
        return best;
    }

    private static boolean looksLikeData(String line) {
        return Pattern.compile("\\d+").matcher(line).results().limit(4).count() == 4;
    }

    private static CountsCollector collect(String name, Found found, List<String> lines) {
        Header header = found.header;
        try {
            header.requireUsable();
        } catch (BadInputException e) {
            throw at(name, found.line, e);
        }
        CountsCollector counts = new CountsCollector(header);
        for (TextRows.Row row : TextRows.below(
                name, lines, found.line, header.separator(), header.fields().size())) {
            try {
                if (!header.isRepeatedBy(row.cells())) {
                    counts.add(row.line(), row.cells());
                }
            } catch (BadInputException e) {
                throw at(name, row.line(), e);
            }
        }
        return counts;
    }
}
