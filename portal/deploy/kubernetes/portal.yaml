apiVersion: apps/v1
kind: Deployment
metadata:
  name: sigcert-portal
spec:
  replicas: 2
  selector:
    matchLabels:
      app: sigcert-portal
  # Two releases never share a database.
  strategy:
    type: Recreate
  template:
    metadata:
      labels:
        app: sigcert-portal
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise set SIGCERT_PORT for a service named sigcert.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app: sigcert-portal
      containers:
        - name: portal
          image: sigcert
          env:
            - name: SIGCERT_HOST
              value: 0.0.0.0
            - name: JDK_JAVA_OPTIONS
              value: -XX:MaxRAMPercentage=70 -XX:+ExitOnOutOfMemoryError
          envFrom:
            - configMapRef:
                name: sigcert-settings
            - secretRef:
                name: sigcert-secrets
          ports:
            - name: http
              containerPort: 8080
          startupProbe:
            httpGet:
              path: /q/health/started
              port: http
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            timeoutSeconds: 10
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 3Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: keys
              mountPath: /keys
              readOnly: true
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: keys
          secret:
            secretName: sigcert-keys
            defaultMode: 0440
        - name: tmp
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: sigcert-portal
  labels:
    app: sigcert-portal
spec:
  selector:
    app: sigcert-portal
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: sigcert-portal
spec:
  minAvailable: 1
  selector:
    matchLabels:
      app: sigcert-portal
