package org.isaw.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isaw.core.table.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "ISO-8859-1,false"})
    void readsWhatEditorsSave(Charset charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "security.protocol = SSL  \r\n# note\r\nssl.key.password=cl\u00e9\r\n";
        assertThat(SettingsFile.properties(Files.writeString(folder.resolve("client"), text, charset)))
                .isEqualTo(Map.of("security.protocol", "SSL", "ssl.key.password", "cl\u00e9"));
    }

    @Test
    void refusesAnotherKindOfFileWithoutQuotingIt() throws IOException {
        Path json = Files.writeString(folder.resolve("client"), "{\"hunter2\": 1}");
        assertThatThrownBy(() -> SettingsFile.properties(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("name=value")
                .hasMessageNotContaining("hunter2");
    }
}
