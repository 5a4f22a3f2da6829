# Posts one request event as the user isaw-client: kubectl create -f k8s/examples/request.yaml
apiVersion: batch/v1
kind: Job
metadata:
  generateName: isaw-request-
  namespace: isaw
spec:
  ttlSecondsAfterFinished: 600
  template:
    metadata:
      labels:
        app.kubernetes.io/name: isaw-client
      annotations:
        request: '{"n": 20, "label": "from an event"}'
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: kcat
          image: edenhill/kcat:1.7.1
          command: [kcat]
          args:
            - -P
            - -b
            - isaw-kafka-bootstrap.isaw.svc:9093
            - -t
            - isaw.requests
            - -Xsecurity.protocol=ssl
            - -Xssl.ca.location=/etc/isaw/cluster/ca.crt
            - -Xssl.certificate.location=/etc/isaw/user/user.crt
            - -Xssl.key.location=/etc/isaw/user/user.key
            - /etc/isaw/request/request.json
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: cluster, mountPath: /etc/isaw/cluster, readOnly: true}
            - {name: user, mountPath: /etc/isaw/user, readOnly: true}
            - {name: request, mountPath: /etc/isaw/request, readOnly: true}
      volumes:
        - name: cluster
          secret: {secretName: isaw-cluster-ca-cert}
        - name: user
          secret: {secretName: isaw-client}
        - name: request
          downwardAPI:
            items:
              - path: request.json
                fieldRef:
                  fieldPath: metadata.annotations['request']
