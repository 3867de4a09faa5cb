# What the four have in common is in service.patch.yaml.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: tally
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: tally}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tally}
    spec:
      containers:
        - name: main
          args: [tally/quarkus-run.jar]
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /tally/q/health/started, port: 8080}
          livenessProbe:
            httpGet: {path: /tally/q/health/live, port: 8080}
          readinessProbe:
            httpGet: {path: /tally/q/health/ready, port: 8080}
      volumes:
        - name: passwords
          secret: {secretName: tally, defaultMode: 0440}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: tally}
---
apiVersion: v1
kind: Service
metadata:
  name: tally
spec:
  selector: {app.kubernetes.io/name: tally}
  ports: [{port: 8080}]
