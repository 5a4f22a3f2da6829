apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts:
            - name: cluster
              mountPath: /etc/isaw/cluster
              readOnly: true
            - name: user
              mountPath: /etc/isaw/user
              readOnly: true
      volumes:
        - name: cluster
          secret:
            secretName: isaw-cluster-ca-cert
