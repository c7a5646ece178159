import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Test files share a worker, so that a domain is loaded once and not once a file.
  test: { include: ['test/**/*.test.ts'], isolate: false, testTimeout: 120_000, hookTimeout: 120_000 },
});
