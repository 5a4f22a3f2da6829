# The services may reach DNS and Kafka, and Prometheus may reach them. They never talk to each other.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: isaw-services
spec:
  podSelector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [isaw-enumerator, isaw-aggregator, isaw-analysis]
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: http
  egress:
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
          protocol: TCP
    # The ports that brokers usually listen on.
    - ports:
        - port: 9092
          endPort: 9098
---
# Label the namespace of an ingress controller or a client to let it use the API and the dashboard.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: isaw-analysis
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: isaw-analysis
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              isaw-access: "true"
      ports:
        - port: http
