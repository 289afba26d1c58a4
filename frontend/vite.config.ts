import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const portal = process.env.SIGCERT_URL ?? "http://127.0.0.1:8080";

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: "target/classes/META-INF/resources",
    emptyOutDir: true,
    license: { fileName: "licences.txt" },
    // Files rather than data: URLs, which a content security policy would have to allow.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
  },
  server: { host: "127.0.0.1", proxy: { "/api": portal, "/auth": portal } },
});
