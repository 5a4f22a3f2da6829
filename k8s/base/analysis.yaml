apiVersion: apps/v1
kind: Deployment
metadata:
  name: isaw-analysis
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: isaw-analysis
  template:
    metadata:
      labels:
        app.kubernetes.io/name: isaw-analysis
    spec:
      containers:
        - name: service
          image: localhost/isaw/analysis
          env:
            # Without this Secret, HTTP can read but cannot start or cancel a run.
            - name: ISAW_HTTP_TOKEN
              valueFrom:
                secretKeyRef:
                  name: isaw-token
                  key: token
                  optional: true
          # The heap is 60% of the memory limit.
          resources:
            requests:
              cpu: 250m
              memory: 1Gi
            limits:
              memory: 1Gi
---
apiVersion: v1
kind: Service
metadata:
  name: isaw-analysis
spec:
  selector:
    app.kubernetes.io/name: isaw-analysis
  ports:
    - name: http
      port: 8080
      targetPort: http
