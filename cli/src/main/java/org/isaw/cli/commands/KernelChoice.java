package org.isaw.cli.commands;

import java.io.PrintWriter;
import org.isaw.core.join.kernel.Kernel;
import org.isaw.core.join.kernel.Kernels;

enum KernelChoice {
    VECTOR,
    SCALAR;

    /** Gives the kernel, and says which it is, with a warning if it is not the one asked for. */
    Kernel announce(PrintWriter err) {
        Kernel kernel = this == VECTOR ? Kernels.best() : Kernels.scalar();
        if (this == VECTOR) {
            Kernels.fallbackWarning().ifPresent(warning -> err.println("isaw: warning: " + warning));
        }
        err.println("The join uses the " + kernel.description() + ".");
        return kernel;
    }
}
