import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { pdfAssets } from "./pdfAssets.ts";

export default defineConfig({
  // Relative to <base href>, which the gateway rewrites when it is served under a path prefix.
  base: "./",
  // The package's sources, so that nothing has to be built first and an edit to them reloads.
  resolve: {
    alias: { "@atelier/client": fileURLToPath(new URL("../client/src/index.ts", import.meta.url)) },
  },
  plugins: [react(), pdfAssets()],
  // The content security policy allows no data: URL for fonts.
  build: { assetsInlineLimit: 0 },
  server: {
    // The Host header is kept, so that it matches Origin in the gateway's check.
    proxy: { "/api": { target: process.env.ATELIER_URL ?? "http://127.0.0.1:8080", ws: true } },
  },
  test: { include: ["{src,checks}/**/*.test.{ts,tsx}"], restoreMocks: true },
});
