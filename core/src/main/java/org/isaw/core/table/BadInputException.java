package org.isaw.core.table;

/** Input that isaw refuses. The message is one line, names the cause, and is fit to show to the user. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }
}
