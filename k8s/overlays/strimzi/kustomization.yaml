# Everything: Kafka from Strimzi, and enumerators that scale from zero.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: isaw
resources:
  - ../../base
components:
  - ../../components/keda
  - ../../components/strimzi
