import { spawnSync } from 'node:child_process';
import { shipped } from '../src/io/paths.ts';

/** Given to Node's --import, it prints the peak in MB on standard error. */
export const REPORT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS>>10))";

/** The most memory that the command takes, in MB. */
export function peakMemory(args: readonly string[], input = ''): string {
  const command = ['--import', REPORT_PEAK, shipped('bin', 'kikitori.js'), ...args];
  return spawnSync(process.execPath, command, { input, stdio: ['pipe', 'ignore', 'pipe'] })
    .stderr.toString()
    .trim();
}
