# The four services behind one port, on your own PostgreSQL and Kafka: see docs/deploy.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: kiemphieu

images:
  - name: kiemphieu
    # Add newName: with the place that you pushed the image to.
    newTag: 0.1.0

resources:
  - kubernetes/namespace.yaml
  - kubernetes/registration.yaml
  - kubernetes/ballot.yaml
  - kubernetes/tally.yaml
  - kubernetes/minutes.yaml
  - kubernetes/router.yaml

patches:
  - path: kubernetes/service.patch.yaml
    target: {kind: Deployment, labelSelector: app.kubernetes.io/component=service}
  - path: kubernetes/confined.patch.yaml
    target: {kind: Deployment}

configMapGenerator:
  - name: settings
    files: [settings.properties, secrets/ca.pem]
  - name: router
    files: [nginx.conf]

secretGenerator:
  - name: keys
    files:
      - secrets/keys/signing.pem
      - secrets/keys/signing.pub.pem
      - secrets/keys/token.pem
      - secrets/keys/token.pub.pem
      - secrets/keys/secret.key
  - name: tls
    type: kubernetes.io/tls
    files: [secrets/tls.crt, secrets/tls.key]
  - name: registration
    files: [service.properties=secrets/registration.properties]
  - name: ballot
    files: [service.properties=secrets/ballot.properties]
  - name: tally
    files: [service.properties=secrets/tally.properties]
  - name: minutes
    files: [service.properties=secrets/minutes.properties]
