package org.isaw.core.files;

import java.io.IOException;
import java.util.List;
import org.isaw.core.thermo.Pulling;

/** Writes extension.csv: one row for each length, beta and pulling force. */
public final class ExtensionCsv {
    static final Columns<Pulling.Point> COLUMNS = new Columns<Pulling.Point>()
            .number("n", Pulling.Point::n)
            .number("beta", Pulling.Point::beta)
            .number("force_over_t", Pulling.Point::forceOverT)
            .rounded("mean_extension", Pulling.Point::meanExtension)
            .model(Pulling.Point::model);

    private ExtensionCsv() {}

    public static void write(List<Pulling.Point> points, Appendable out) throws IOException {
        COLUMNS.write(points, out);
    }
}
