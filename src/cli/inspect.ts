import { extname } from 'node:path';
import { EXPORT_TYPES, type ExportFormat, exportCall } from '../inspector/export.ts';
import { serve } from '../inspector/server.ts';
import { Workbench } from '../inspector/workbench.ts';
import { InputError } from '../io/errors.ts';
import { writeWhole } from '../io/write.ts';
import { type Options, settingsOf } from '../pipeline/options.ts';
import { print, warn } from './output.ts';

export interface InspectOptions extends Options {
  readonly domain: string;
  readonly port?: number;
  readonly export?: string;
  readonly dialogue?: string;
}

const USUAL_PORT = 7310;

function exportTo(file: string, workbench: Workbench, dialogue?: string): void {
  const format = extname(file).slice(1).toLowerCase();
  if (!Object.hasOwn(EXPORT_TYPES, format))
    throw new InputError('name a file that ends in .html, .gexf or .svg', { file });
  const { calls } = workbench.catalogue;
  const call = dialogue === undefined ? calls[0] : calls.find(({ title }) => title.endsWith(` · ${dialogue}`));
  if (!call) throw new InputError(`there is no dialogue "${dialogue}" to choose from the others`);
  writeWhole(file, exportCall(workbench.trace(call), format as ExportFormat));
  warn(`wrote ${file}`);
}

export async function inspectCommand(file: string | undefined, options: InspectOptions): Promise<void> {
  const workbench = new Workbench(options.domain, settingsOf(options));
  await workbench.open(file);
  if (options.export) return exportTo(options.export, workbench, options.dialogue);
  const start = (port: number) => serve(workbench, port, (error) => warn(String((error as Error).stack)));
  const inspector = await (options.port === undefined ? start(USUAL_PORT).catch(() => start(0)) : start(options.port));
  print(inspector.url);
  warn('The inspector is running at that address. Ctrl-C stops it.');
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => inspector.close());
}
