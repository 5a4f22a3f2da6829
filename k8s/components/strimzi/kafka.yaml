apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: isaw
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication:
          type: tls
        networkPolicyPeers:
          - podSelector:
              matchExpressions:
                - key: app.kubernetes.io/name
                  operator: In
                  values: [isaw-enumerator, isaw-aggregator, isaw-analysis, isaw-client]
          - namespaceSelector:
              matchLabels:
                kubernetes.io/metadata.name: keda
    authorization:
      type: simple
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
      # Ten years. If an idle group's offsets expired, KEDA would take every old unit for new work.
      offsets.retention.minutes: 5256000
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
spec:
  replicas: 3
  roles: [controller, broker]
  storage:
    type: persistent-claim
    size: 20Gi
  resources:
    requests:
      cpu: 500m
      memory: 2Gi
    limits:
      memory: 2Gi
