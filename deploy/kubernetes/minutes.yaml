# What the four have in common is in service.patch.yaml.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: minutes
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: minutes}
  template:
    metadata:
      labels: {app.kubernetes.io/name: minutes}
    spec:
      containers:
        - name: main
          args: [minutes/quarkus-run.jar]
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /minutes/q/health/started, port: 8080}
          livenessProbe:
            httpGet: {path: /minutes/q/health/live, port: 8080}
          readinessProbe:
            httpGet: {path: /minutes/q/health/ready, port: 8080}
      volumes:
        - name: passwords
          secret: {secretName: minutes, defaultMode: 0440}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: minutes}
---
apiVersion: v1
kind: Service
metadata:
  name: minutes
spec:
  selector: {app.kubernetes.io/name: minutes}
  ports: [{port: 8080}]
