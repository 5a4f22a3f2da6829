# The strimzi overlay cut down for kind or minikube: one of everything, and up to four one-thread enumerators.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: isaw
resources:
  - ../strimzi
replicas:
  - name: isaw-aggregator
    count: 1
  - name: isaw-analysis
    count: 1
configMapGenerator:
  - name: isaw-settings
    behavior: merge
    literals:
      - ISAW_TOPICS_UNIT_PARTITIONS=12
      - ISAW_LIMITS_CORE_HOURS=20
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=false
patches:
  - path: small-kafka.yaml
  - path: small-services.yaml
