# Change every value here for your lab. docs/install.md names the secrets to make first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: sigcert
resources:
  - portal.yaml
  - ingress.yaml
images:
  - name: sigcert
    newName: registry.example.org/sigcert
    newTag: 0.1.0
configMapGenerator:
  - name: sigcert-settings
    literals:
      - SIGCERT_LAB_NAME=Example lab
      - SIGCERT_PUBLIC_URL=https://portal.example.org
      - SIGCERT_OIDC_URL=https://keycloak.example.org/realms/sigcert
      - SIGCERT_DB_URL=jdbc:postgresql://postgres.example.org:5432/sigcert?sslmode=require
      - SIGCERT_DB_USER=sigcert
      - SIGCERT_SIGNING_KEYSTORE=/keys/signing.p12
      # The network of the ingress controller's pods.
      - SIGCERT_TRUSTED_PROXIES=10.244.0.0/16
