apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: isaw
  namespace: isaw
spec:
  kafka:
    config:
      default.replication.factor: 1
      min.insync.replicas: 1
      offsets.topic.replication.factor: 1
      transaction.state.log.replication.factor: 1
      transaction.state.log.min.isr: 1
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  namespace: isaw
spec:
  replicas: 1
  storage:
    size: 5Gi
  resources:
    requests:
      cpu: 200m
      memory: 1Gi
    limits:
      memory: 1Gi
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: isaw.units
  namespace: isaw
spec:
  partitions: 12
