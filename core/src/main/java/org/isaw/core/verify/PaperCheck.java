package org.isaw.core.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.isaw.core.files.CountsReader;
import org.isaw.core.table.CountTable;

/** Compares sums over bends with W_{n,m}(r) as published by Shirai and Sakumichi, arXiv:2202.12483. */
final class PaperCheck implements Check {
    private static final String RESOURCE = "/org/isaw/core/paper/contacts.tsv";

    private final CountTable published = read();

    private static CountTable read() {
        try (InputStream in = Objects.requireNonNull(PaperCheck.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return CountsReader.read(RESOURCE, in.readAllBytes()).table();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String name() {
        return "the paper's tables: every sum over bends";
    }

    @Override
    public boolean countsWholeRows() {
        return true;
    }

    @Override
    public boolean reaches(Row row) {
        return published.has(row.chain());
    }

    @Override
    public Optional<WrongCell> firstWrongCell(Row row) {
        return row.summedOverBends().compare(published.row(row.chain()), "the paper has");
    }
}
