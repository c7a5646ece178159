// Writes the JSON Schemas of a domain's files from the schemas that they are read with.
import { FORMATS, jsonSchemaOf } from '../src/authoring/formats.ts';
import { shipped } from '../src/io/paths.ts';
import { writeWhole } from '../src/io/write.ts';

for (const format of FORMATS)
  writeWhole(shipped('schemas', `${format.name}.json`), `${JSON.stringify(jsonSchemaOf(format), null, 2)}\n`);
