import { Command } from 'commander';
import type { Diagnosis } from '../../render/diagnose.js';
import { EXIT } from '../exit-codes.js';

function describe({ browser, embeddedFonts, systemFonts, testPageBytes }: Diagnosis): string {
  const fonts = embeddedFonts.map(({ family, isUsed }) =>
    isUsed ? family : `${family} (DID NOT LOAD: reinstall Lamerey)`,
  );
  const lines = [
    ['Node', `${process.versions.node} on ${process.platform} ${process.arch}`],
    ['Browser', `${browser.version}, from ${browser.origin}`],
    ['Program', browser.executable],
    ['Sandbox', browser.isSandboxed ? 'on' : 'off, since this user is root'],
    ['Embedded fonts', fonts.join(', ')],
    ['System fonts', `${systemFonts.join(', ') || 'none'} (only for scripts other than Latin, Greek and Cyrillic)`],
    ['Test page', `printed with text (${Math.round(testPageBytes / 1000)} kB)`],
  ];
  return lines.map(([name, value]) => `${name}:`.padEnd(16) + value).join('\n');
}

export function createCommand(): Command {
  return new Command('doctor')
    .description('tell which browser and fonts would print, and try a test page')
    .option('--json', 'write the findings as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const { diagnosePrinting } = await import('../../render/diagnose.js');
      const diagnosis = await diagnosePrinting();
      console.log(json ? JSON.stringify(diagnosis, null, 2) : describe(diagnosis));
      if (diagnosis.embeddedFonts.some(({ isUsed }) => !isUsed)) process.exitCode = EXIT.needsAttention;
    });
}
