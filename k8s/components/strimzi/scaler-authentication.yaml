apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: isaw-scaler
spec:
  secretTargetRef:
    - parameter: ca
      name: isaw-cluster-ca-cert
      key: ca.crt
    - parameter: cert
      name: isaw-scaler
      key: user.crt
    - parameter: key
      name: isaw-scaler
      key: user.key
