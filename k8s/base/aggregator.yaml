apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: isaw-aggregator
spec:
  # One holds the ledger. The other keeps a copy, and takes over.
  replicas: 2
  serviceName: isaw-aggregator
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: isaw-aggregator
  template:
    metadata:
      labels:
        app.kubernetes.io/name: isaw-aggregator
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: isaw-aggregator
      containers:
        - name: service
          image: localhost/isaw/aggregator
          env:
            - name: ISAW_AGGREGATOR_INSTANCE_ID
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            - name: ISAW_AGGREGATOR_STATE_DIR
              value: /var/lib/isaw
          # The heap is half of the memory limit, since RocksDB's memory lies outside it.
          resources:
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 1Gi
          volumeMounts:
            - name: state
              mountPath: /var/lib/isaw
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 4Gi
---
apiVersion: v1
kind: Service
metadata:
  name: isaw-aggregator
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: isaw-aggregator
  ports:
    - name: http
      port: 8080
      targetPort: http
