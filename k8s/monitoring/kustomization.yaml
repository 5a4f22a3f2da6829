# For the Prometheus operator and Grafana's dashboard sidecar. Apply it beside the base or any overlay.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: isaw
resources:
  - pod-monitor.yaml
  - alerts.yaml
configMapGenerator:
  - name: isaw-grafana-dashboard
    files:
      - isaw.json=dashboard.json
    options:
      disableNameSuffixHash: true
      labels:
        grafana_dashboard: "1"
