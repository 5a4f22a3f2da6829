# Kafka, the topics and a user for each service, from Strimzi. List it after the keda component.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - kafka.yaml
  - topics.yaml
  - users.yaml
  - scaler-authentication.yaml
configMapGenerator:
  - name: isaw-settings
    behavior: merge
    envs:
      - settings.env
patches:
  - path: tls-mounts.yaml
    target:
      kind: Deployment|StatefulSet
  - path: tls-users.yaml
  - target:
      kind: KafkaNodePool|KafkaTopic|KafkaUser
    patch: |
      - op: add
        path: /metadata/labels
        value:
          strimzi.io/cluster: isaw
  - target:
      kind: ScaledObject
    patch: |
      - op: add
        path: /spec/triggers/0/metadata/tls
        value: enable
      - op: add
        path: /spec/triggers/0/authenticationRef
        value:
          name: isaw-scaler
  - target:
      kind: NetworkPolicy
      name: isaw-services
    patch: |
      - op: replace
        path: /spec/egress/1
        value:
          to:
            - podSelector:
                matchLabels:
                  strimzi.io/name: isaw-kafka
          ports:
            - port: 9093
