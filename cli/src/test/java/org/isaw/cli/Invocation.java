package org.isaw.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What one command line printed and returned. */
public record Invocation(int exitCode, String out, String err) {
    /** Runs it in this JVM, which suits every command but {@code run} and {@code serve}. */
    public static Invocation of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Isaw.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(exitCode, out.toString(), err.toString());
    }
}
