package org.isaw.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isaw.core.table.BadInputException;

/** Where data goes without {@code --data}: the user's state folder, under a name that follows from the question. */
public record DefaultFolders(Path base) {
    private static final int MOST_ALIKE_AT_ONCE = 32;

    public static DefaultFolders of(Map<String, String> environment) {
        String state = environment.getOrDefault("XDG_STATE_HOME", "");
        String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
        return new DefaultFolders(state.isEmpty() ? Path.of(home, ".local", "state", "isaw") : Path.of(state, "isaw"));
    }

    /** The folder of that name, or a numbered sibling while another process holds it. Earlier work comes first. */
    public DataFolder open(String name) throws IOException {
        List<Path> candidates = IntStream.rangeClosed(1, MOST_ALIKE_AT_ONCE)
                .mapToObj(number -> base.resolve(number == 1 ? name : name + "_" + number))
                .sorted(Comparator.comparing(Files::notExists))
                .toList();
        for (Path candidate : candidates) {
            Optional<DataFolder> folder = DataFolder.openUnlessInUse(candidate);
            if (folder.isPresent()) {
                return folder.get();
            }
        }
        throw new BadInputException("every default data folder " + base.resolve(name) + "* is in use: give --data");
    }
}
