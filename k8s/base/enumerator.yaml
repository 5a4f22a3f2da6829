apiVersion: apps/v1
kind: Deployment
metadata:
  name: isaw-enumerator
spec:
  # No replicas: applying again must not undo what KEDA or 'kubectl scale' has set.
  selector:
    matchLabels:
      app.kubernetes.io/name: isaw-enumerator
  template:
    metadata:
      labels:
        app.kubernetes.io/name: isaw-enumerator
    spec:
      terminationGracePeriodSeconds: 330
      containers:
        - name: service
          image: localhost/isaw/enumerator
          env:
            # How long the units in hand may take after SIGTERM. Keep it below the grace period.
            - name: ISAW_ENUMERATOR_DRAIN
              value: 300s
          # One thread counts for each CPU of the limit, and the heap is 70% of the memory limit.
          resources:
            requests:
              cpu: "4"
              memory: 2Gi
            limits:
              cpu: "4"
              memory: 2Gi
