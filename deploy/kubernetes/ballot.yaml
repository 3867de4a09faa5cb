# What the four have in common is in service.patch.yaml.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ballot
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: ballot}
  template:
    metadata:
      labels: {app.kubernetes.io/name: ballot}
    spec:
      containers:
        - name: main
          args: [ballot/quarkus-run.jar]
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /ballot/q/health/started, port: 8080}
          livenessProbe:
            httpGet: {path: /ballot/q/health/live, port: 8080}
          readinessProbe:
            httpGet: {path: /ballot/q/health/ready, port: 8080}
      volumes:
        - name: passwords
          secret: {secretName: ballot, defaultMode: 0440}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: ballot}
---
apiVersion: v1
kind: Service
metadata:
  name: ballot
spec:
  selector: {app.kubernetes.io/name: ballot}
  ports: [{port: 8080}]
