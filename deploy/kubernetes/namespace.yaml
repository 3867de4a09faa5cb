apiVersion: v1
kind: Namespace
metadata:
  name: kiemphieu
  labels: {pod-security.kubernetes.io/enforce: restricted}
---
# The services take plain HTTP and believe X-Forwarded-For, so only the router may reach them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: only-through-the-router
spec:
  podSelector:
    matchExpressions: [{key: app.kubernetes.io/name, operator: NotIn, values: [router]}]
  policyTypes: [Ingress]
  ingress:
    - from: [{podSelector: {matchLabels: {app.kubernetes.io/name: router}}}]
      ports: [{port: 8080}]
