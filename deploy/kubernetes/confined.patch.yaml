# Applied to the four services and the router.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: each-deployment
spec:
  replicas: 2
  template:
    spec:
      automountServiceAccountToken: false
      # A Service named kafka would set KAFKA_PORT and the like, which would be read as Kafka's settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: main
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
