apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: isaw-enumerator
spec:
  scaleTargetRef:
    name: isaw-enumerator
  minReplicaCount: 0
  maxReplicaCount: 256
  pollingInterval: 5
  cooldownPeriod: 120
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # Growing by steps lets a small run finish before it has called up a fleet.
        scaleUp:
          policies:
            - type: Percent
              value: 100
              periodSeconds: 15
        scaleDown:
          stabilizationWindowSeconds: 60
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: isaw-enumerators
        topic: isaw.units
        # One pod for each partition that holds work. The aggregator leaves none empty while units remain.
        lagThreshold: "1"
        limitToPartitionsWithLag: "true"
        # Enumerators commit past transaction markers, so lag does reach zero, and a last unit is never stranded.
        activationLagThreshold: "0"
        # Units sent before the first enumerator ever started count as lag.
        offsetResetPolicy: earliest
        # Kafka 4 has dropped the protocol version that KEDA would assume.
        version: 3.6.0
