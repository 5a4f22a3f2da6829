package org.isaw.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Notices a disk that is about to fill, since Kafka's own account of a full one is hard to read. */
public final class DiskSpace {
    private static final long RESERVE_MIB = 32;

    private DiskSpace() {}

    static void require(Path folder) throws IOException {
        Optional<String> shortage = shortage(folder);
        if (shortage.isPresent()) {
            throw new IOException(shortage.get());
        }
    }

    /** What to tell the user, if the folder's disk is nearly full. */
    public static Optional<String> shortage(Path folder) {
        try {
            return shortage(folder, Files.getFileStore(folder).getUsableSpace());
        } catch (IOException _) {
            // Some file systems do not say. A write that fails is still reported.
            return Optional.empty();
        }
    }

    static Optional<String> shortage(Path folder, long freeBytes) {
        long freeMib = freeBytes >> 20;
        return freeMib >= RESERVE_MIB
                ? Optional.empty()
                : Optional.of("the disk that holds " + folder + " is full: " + freeMib + " MiB of space is left, and "
                        + RESERVE_MIB + " MiB must stay free");
    }
}
