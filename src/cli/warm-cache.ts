// Run by the build: compiles the shipped domains into the package's own cache.
import { readDefinition } from '../domain/definition.ts';
import { shippedDomains } from '../domain/sources.ts';
import { SHIPPED_CACHE } from '../io/cache.ts';

process.env.KIKITORI_CACHE = SHIPPED_CACHE;
for (const name of shippedDomains()) readDefinition(name);
