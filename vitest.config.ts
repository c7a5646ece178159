import { defineConfig } from 'vitest/config';

// Test files share a worker, so that a domain is loaded once and not once a file.
const shared = { isolate: false, testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'node', include: ['test/*.test.ts'], ...shared } },
      { test: { name: 'browser', include: ['test/browser/*.test.ts'], ...shared } },
    ],
  },
});
