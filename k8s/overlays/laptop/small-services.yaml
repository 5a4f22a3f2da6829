apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: isaw-enumerator
  namespace: isaw
spec:
  maxReplicaCount: 4
  cooldownPeriod: 30
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: isaw-enumerator
spec:
  template:
    spec:
      containers:
        - name: service
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {cpu: "1"}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: isaw-aggregator
spec:
  template:
    spec:
      containers:
        - name: service
          resources:
            requests: {cpu: 100m, memory: 512Mi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: isaw-analysis
spec:
  template:
    spec:
      containers:
        - name: service
          resources:
            requests: {cpu: 100m, memory: 512Mi}
