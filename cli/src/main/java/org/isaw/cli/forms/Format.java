package org.isaw.cli.forms;

import java.util.List;
import org.isaw.core.closedform.ClosedForm;

/** The ways to write a closed form. */
public enum Format {
    TEXT,
    JSON,
    LATEX,
    SYMPY;

    public List<String> lines(ClosedForm form) {
        return switch (this) {
            case TEXT -> TextForm.lines(form);
            case JSON -> List.of(JsonForm.text(form));
            case LATEX -> LatexForm.lines(form);
            case SYMPY -> SympyForm.lines(form);
        };
    }
}
