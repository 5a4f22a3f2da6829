apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: isaw
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [isaw-enumerator, isaw-aggregator, isaw-analysis]
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
