package org.isaw.events.codec;

/** Bytes that are not the record expected. The message is one line and says why. */
public final class BadRecordException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadRecordException(String reason) {
        super(Excerpts.line(reason, 400));
    }
}
