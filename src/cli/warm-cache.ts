// Run by the build: compiles the shipped domains into the package's own cache.
import { rmSync } from 'node:fs';
import { loadDomain } from '../domain/domain.ts';
import { shippedDomains } from '../domain/sources.ts';
import { SHIPPED_CACHE } from '../io/cache.ts';

rmSync(SHIPPED_CACHE, { recursive: true, force: true });
process.env.KIKITORI_CACHE = SHIPPED_CACHE;
for (const name of shippedDomains()) loadDomain(name).channel();
