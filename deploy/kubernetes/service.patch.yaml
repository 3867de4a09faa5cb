# Applied to each of the four services.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: each-service
spec:
  template:
    spec:
      containers:
        - name: main
          image: kiemphieu
          ports: [{containerPort: 8080}]
          startupProbe: {periodSeconds: 2, timeoutSeconds: 5, failureThreshold: 90}
          livenessProbe: {periodSeconds: 10, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {periodSeconds: 3, timeoutSeconds: 5}
          volumeMounts:
            - {name: settings, mountPath: /etc/kiemphieu/settings.properties, subPath: settings.properties}
            - {name: settings, mountPath: /etc/kiemphieu/ca.pem, subPath: ca.pem}
            - {name: passwords, mountPath: /etc/kiemphieu/service.properties, subPath: service.properties}
            - {name: keys, mountPath: /etc/kiemphieu/keys}
      volumes:
        - name: settings
          configMap: {name: settings}
        - name: keys
          secret: {secretName: keys, defaultMode: 0440}
