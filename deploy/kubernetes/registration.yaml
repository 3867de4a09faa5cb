# What the four have in common is in service.patch.yaml.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: registration
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: registration}
  template:
    metadata:
      labels: {app.kubernetes.io/name: registration}
    spec:
      containers:
        - name: main
          args: [registration/quarkus-run.jar]
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
          startupProbe:
            httpGet: {path: /registration/q/health/started, port: 8080}
          livenessProbe:
            httpGet: {path: /registration/q/health/live, port: 8080}
          readinessProbe:
            httpGet: {path: /registration/q/health/ready, port: 8080}
      volumes:
        - name: passwords
          secret: {secretName: registration, defaultMode: 0440}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: registration}
---
apiVersion: v1
kind: Service
metadata:
  name: registration
spec:
  selector: {app.kubernetes.io/name: registration}
  ports: [{port: 8080}]
