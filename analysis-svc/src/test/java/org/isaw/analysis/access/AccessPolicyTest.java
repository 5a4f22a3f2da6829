package org.isaw.analysis.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessPolicyTest {
    private static final String TOKEN = "open-sesame";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            curl                    | 127.0.0.1:8080     |                           |             | 0
            the dashboard           | localhost:8080     | http://localhost:8080     | same-origin | 0
            over IPv6               | [::1]:8080         | http://[::1]:8080         | same-origin | 0
            an older browser        | localhost:8080     | http://localhost:8080     |             | 0
            a listed proxy          | ISAW.example       | https://isaw.example      | same-origin | 0
            another site            | localhost:8080     | https://other.example     | cross-site  | 403
            the same, older browser | localhost:8080     | https://other.example     |             | 403
            another port            | localhost:8080     | http://localhost:3000     | same-site   | 403
            a sandboxed frame       | localhost:8080     | null                      |             | 403
            DNS rebinding           | other.example:8080 | http://other.example:8080 | same-origin | 403
            a look-alike name       | 127.0.0.1.example  | http://127.0.0.1.example  | same-origin | 403
            """)
    void onLoopback(String who, String host, String origin, String site, int status) {
        AccessPolicy policy = new AccessPolicy("127.0.0.1", "", true, List.of("isaw.example"));
        assertThat(change(policy, new Caller(host, origin, site, null))).as(who).isEqualTo(status);
    }

    @Test
    void aReboundPageCannotEvenReadOnLoopback() {
        AccessPolicy policy = new AccessPolicy("localhost", "", true, List.of());
        assertThat(policy.checkRead(new Caller("other.example", null, null, null)))
                .isPresent();
        assertThat(policy.checkRead(new Caller("localhost:80", null, "cross-site", null)))
                .isEmpty();
    }

    @Test
    void beyondLoopbackChangesNeedTheToken() {
        AccessPolicy policy = new AccessPolicy("0.0.0.0", TOKEN, true, List.of());
        assertThat(change(policy, bearing("Bearer " + TOKEN))).isZero();
        assertThat(change(policy, bearing("bearer " + TOKEN))).isZero();
        for (String wrong : new String[] {null, "", "Bearer ", "Bearer open", "Bearer " + TOKEN + "!", TOKEN}) {
            assertThat(change(policy, bearing(wrong))).isEqualTo(401);
        }
        assertThat(policy.checkRead(bearing(null))).isEmpty();
        assertThat(bearing("Bearer " + TOKEN).toString()).doesNotContain(TOKEN);
    }

    @Test
    void beyondLoopbackWithNoTokenNothingChanges() {
        AccessPolicy policy = new AccessPolicy("0.0.0.0", " ", true, List.of());
        assertThat(change(policy, bearing("Bearer "))).isEqualTo(403);
        assertThat(policy.checkRead(bearing(null))).isEmpty();
    }

    @Test
    void turningTheTokenOffStillKeepsOtherSitesOut() {
        AccessPolicy policy = new AccessPolicy("0.0.0.0", "", false, List.of());
        assertThat(change(policy, bearing(null))).isZero();
        assertThat(change(policy, new Caller("192.0.2.1", "http://192.0.2.1", null, null)))
                .isZero();
        assertThat(change(policy, new Caller("192.0.2.1", "http://other.example", null, null)))
                .isEqualTo(403);
        assertThat(change(policy, new Caller("other.example", "http://other.example", null, null)))
                .isEqualTo(403);
    }

    private static Caller bearing(String authorization) {
        return new Caller("isaw-analysis:8080", null, null, authorization);
    }

    private static int change(AccessPolicy policy, Caller caller) {
        return policy.checkChange(caller).map(AccessPolicy.Denial::status).orElse(0);
    }
}
