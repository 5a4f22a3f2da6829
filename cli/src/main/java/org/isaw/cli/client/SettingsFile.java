package org.isaw.cli.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.isaw.core.table.BadInputException;

/** Reads the small files that hold settings and secrets. No error quotes their content. */
public final class SettingsFile {
    private static final int MOST_BYTES = 1 << 20;

    private SettingsFile() {}

    /** A Java properties file, as Kafka's own tools take it. */
    public static Map<String, String> properties(Path file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text(file)));
        } catch (IOException | IllegalArgumentException e) {
            throw e instanceof BadInputException unreadable
                    ? unreadable
                    : new BadInputException(file + " is not a properties file: " + e.getMessage());
        }
        Map<String, String> settings = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            if (!key.matches("[\\w.-]+")) {
                throw new BadInputException(file + " is not a properties file: each line must read name=value");
            }
            settings.put(key, properties.getProperty(key).strip());
        }
        return settings;
    }

    public static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(file + " is too large to hold settings");
            }
            return decode(bytes).replace("\uFEFF", "");
        } catch (NoSuchFileException _) {
            throw new BadInputException("no such file: " + file);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + e);
        }
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, UTF_16);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException _) {
            return new String(bytes, ISO_8859_1);
        }
    }
}
