package org.isaw.events.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics, and names the groups and internal topics that access rules and scalers refer to. */
public final class Topics {
    /** The Streams application id: also its group, and the start of its transactional ids and internal topics. */
    public static final String AGGREGATOR_ID = "isaw-aggregator";

    public static final String ENUMERATOR_GROUP = "isaw-enumerators";
    public static final String LEDGER_STORE = "ledger";
    public static final String LEDGER_CHANGELOG = AGGREGATOR_ID + "-" + LEDGER_STORE + "-changelog";
    public static final Map<String, String> LEDGER_CHANGELOG_CONFIG = Retention.compacted(32);

    private Topics() {}

    public static Map<Topic, Integer> ensure(Admin admin, TopicOptions options) {
        return ensure(admin, options, EnumSet.allOf(Topic.class));
    }

    /**
     * Creates those topics that are missing and leaves the others as they are, so it needs no right to create where
     * an operator has done that. Any number of processes may call it at once.
     *
     * @return how many partitions each topic has
     * @throws KafkaException if the broker cannot be reached or refuses
     */
    public static Map<Topic, Integer> ensure(Admin admin, TopicOptions options, Collection<Topic> topics) {
        Map<Topic, Integer> partitions = new TreeMap<>();
        Map<String, KafkaFuture<TopicDescription>> found = admin.describeTopics(
                        topics.stream().map(Topic::topicName).toList())
                .topicNameValues();
        List<Topic> missing = new ArrayList<>();
        for (Topic topic : topics) {
            try {
                partitions.put(
                        topic,
                        await(requireNonNull(found.get(topic.topicName())))
                                .partitions()
                                .size());
            } catch (UnknownTopicOrPartitionException e) {
                missing.add(topic);
            }
        }
        if (!missing.isEmpty()) {
            var created = admin.createTopics(
                    missing.stream().map(topic -> definition(topic, options)).toList());
            for (Topic topic : missing) {
                try {
                    partitions.put(topic, await(created.numPartitions(topic.topicName())));
                } catch (TopicExistsException e) {
                    // Another process has just made it, perhaps with other options.
                    partitions.putAll(ensure(admin, options, List.of(topic)));
                }
            }
        }
        return partitions;
    }

    private static NewTopic definition(Topic topic, TopicOptions options) {
        return new NewTopic(topic.topicName(), Optional.of(topic.partitions(options)), options.replicas())
                .configs(topic.config());
    }

    static <T> T await(KafkaFuture<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
