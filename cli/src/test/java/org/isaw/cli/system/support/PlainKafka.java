package org.isaw.cli.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Someone else's Kafka client: text in, text out, and none of isaw's classes. */
public record PlainKafka(String address) {
    /** Sends each value with no key and no header. */
    public void send(String topic, List<String> values) {
        send(topic, null, values);
    }

    public void send(String topic, String key, List<String> values) {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", address), new StringSerializer(), new StringSerializer())) {
            var receipts = values.stream()
                    .map(value -> producer.send(new ProducerRecord<>(topic, key, value)))
                    .toList();
            assertThat(receipts).allSatisfy(receipt -> assertThat(receipt).succeedsWithin(Program.PATIENCE));
        }
    }

    /** Reads a topic from its start up to the first committed record, other than a tombstone, that is wanted. */
    public ConsumerRecord<String, String> awaitRecord(String topic, Predicate<ConsumerRecord<String, String>> wanted) {
        Map<String, Object> config = Map.of(
                "bootstrap.servers", address, "isolation.level", "read_committed", "auto.offset.reset", "earliest");
        try (var consumer = new KafkaConsumer<>(config, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList());
            List<ConsumerRecord<String, String>> found = new ArrayList<>();
            await("a record on " + topic)
                    .atMost(Program.PATIENCE)
                    .pollInSameThread()
                    .until(() -> {
                        for (var record : consumer.poll(Duration.ofMillis(500))) {
                            if (record.value() != null && wanted.test(record)) {
                                found.add(record);
                            }
                        }
                        return !found.isEmpty();
                    });
            return found.getFirst();
        }
    }
}
