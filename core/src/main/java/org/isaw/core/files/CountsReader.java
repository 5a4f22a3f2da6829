package org.isaw.core.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isaw.core.table.BadInputException;

/**
 * Reads a counts file as people save it: in any common encoding, with any common separator, and with titles, comments
 * and blank rows. Whatever it refuses, it refuses with a {@link BadInputException} that gives the line.
 */
public final class CountsReader {
    private static final int LARGEST_FILE = 64 << 20;
    private static final int LINES_ABOVE_HEADER = 1000;
    private static final int LONGEST_HEADER = 10_000;
    // A row that starts with a spreadsheet's #N/A, #REF! or #### is damaged, and must not vanish as a comment.
    private static final String ERROR_CELL = "#\\W?[#\\p{Lu}][#\\p{Lu}/0.]*[!?]?\"?[,;\t|]\\s*\"?\\d";
    private static final Pattern COMMENT = Pattern.compile("^\\s*+\"?+\\s*+(?!" + ERROR_CELL + ")(#|%|//|```)");

    /** A header and its line, counted from 1. */
    private record Found(Header header, int line) {}

    private CountsReader() {}

    public static CountsFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in.readNBytes(LARGEST_FILE + 1));
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + FileErrors.reason(e));
        }
    }

    /** Reads the content of a file; {@code name} is for the messages. */
    public static CountsFile read(String name, byte[] content) {
        if (content.length > LARGEST_FILE) {
            throw new BadInputException(name + " is larger than 64 MiB, the limit for a counts file");
        }
        List<String> lines = TextDecoder.decode(name, content).lines().toList();
        Found found = findHeader(lines)
                .orElseThrow(() -> new BadInputException(
                        name + (lines.isEmpty() ? " is empty" : " has no header line such as n,r,m,b,walks")));
        CountsCollector counts = collect(name, found, lines.subList(found.line, lines.size()));
        if (counts.isEmpty()) {
            throw new BadInputException(name + " has a header but no counts");
        }
        counts.zeroFilled().ifPresent(count -> {
            throw at(name, count.line(), Cells.rounded("walks", count.walks().toString()));
        });
        return counts.file();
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

    private static CountsCollector collect(String name, Found found, List<String> rows) {
        Header header = found.header;
        CountsCollector counts = new CountsCollector(header);
        boolean blanks = header.separator() == ' ';
        String text = rows.stream()
                .map(row ->
                        COMMENT.matcher(row).find() ? "" : blanks ? row.strip().replaceAll("\\s+", "\t") : row)
                .collect(Collectors.joining("\n", "", "\n"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(blanks ? '\t' : header.separator())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = found.line;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            header.requireUsable();
            line++;
            for (CSVRecord row : parser) {
                List<String> cells = row.toList();
                if (!cells.stream().allMatch(cell -> Cells.clean(cell).isEmpty()) && !header.isRepeatedBy(cells)) {
                    counts.add(line, cells);
                }
                line = found.line + 1 + (int) parser.getCurrentLineNumber();
            }
        } catch (BadInputException e) {
            throw at(name, line, e);
        } catch (IOException | UncheckedIOException e) {
            throw at(name, line, new BadInputException("a quotation mark is out of place, or never closed"));
        }
        return counts;
    }

    private static BadInputException at(String name, int line, BadInputException fault) {
        return new BadInputException(name + ", line " + line + ": " + fault.getMessage());
    }
}
