package org.isaw.enumerator.app;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.isaw.core.engines.join.kernel.PairKernels;
import org.isaw.core.table.BadInputException;
import org.isaw.enumerator.kafka.Worker;
import org.isaw.enumerator.kafka.WorkerSettings;
import org.isaw.events.broker.ClientSettings;
import org.isaw.events.broker.ServiceHealth;
import org.isaw.events.faults.Reasons;
import org.isaw.events.work.CheckWork;
import org.jboss.logging.Logger;

/** Starts and stops the worker with the application, and tells its health. */
@Singleton
public final class EnumeratorService {
    private static final Logger LOG = Logger.getLogger(EnumeratorService.class);

    private final Worker worker;

    @Inject
    EnumeratorService(Config config, MeterRegistry registry) {
        WorkerSettings settings = settings(config);
        this.worker = new Worker(settings, CheckWork::parseAny, new WorkerMetrics(registry));
        Gauge.builder("isaw.enumerator.threads", settings::threads)
                .description("Counting threads")
                .register(registry);
        Gauge.builder("isaw.enumerator.units.running", worker::running)
                .description("Units being counted")
                .register(registry);
        Gauge.builder("isaw.enumerator.units.waiting", worker::waiting)
                .description("Units waiting for a thread")
                .register(registry);
        ServiceHealth.METRIC_KINDS.forEach(
                kind -> Gauge.builder("isaw.trouble", () -> worker.health().metric(kind))
                        .description("1 while the readiness probe names such a cause")
                        .tags("service", Worker.SERVICE, "kind", kind)
                        .register(registry));
    }

    private static WorkerSettings settings(Config config) {
        Function<String, Optional<String>> lookup = name -> config.getOptionalValue(name, String.class);
        try {
            return WorkerSettings.from(ClientSettings.ofService(config.getPropertyNames(), lookup), lookup);
        } catch (BadInputException e) {
            // Quarkus prints this kind as one line, provided that it has no cause.
            throw new ConfigurationException(Reasons.of(e));
        }
    }

    void start(@Observes StartupEvent event) {
        worker.start();
        if (!LOG.isEnabled(Logger.Level.WARN)) {
            return;
        }
        // Loading the vector module takes half a second, for which the start need not wait.
        Thread.ofPlatform().name("isaw-kernel").daemon().start(() -> {
            LOG.info("kernel: " + PairKernels.describe());
            PairKernels.fallbackWarning().ifPresent(LOG::warn);
        });
    }

    void stop(@Observes ShutdownEvent event) {
        worker.close();
    }

    @Produces
    @Liveness
    HealthCheck liveness() {
        return () -> HealthCheckResponse.named("enumerator is alive")
                .status(worker.isAlive())
                .build();
    }

    @Produces
    @Readiness
    HealthCheck readiness() {
        return () -> {
            ServiceHealth health = worker.health();
            var response = HealthCheckResponse.named("enumerator is ready").status(health.isReady());
            health.data().forEach(response::withData);
            return response.build();
        };
    }
}
