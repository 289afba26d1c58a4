# The controller must pass WebSockets, not buffer events, and take bodies of 2 MiB. Sessions need not stick.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: sigcert-portal
spec:
  tls:
    - hosts: [portal.example.org]
      secretName: sigcert-tls
  rules:
    - host: portal.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: sigcert-portal
                port:
                  name: http
