import { Command } from 'commander';
import type { Provider } from '../engine/index.ts';
import { parseDocument } from '../providers/read-project.ts';
import type { Document } from '../sheets/read.ts';
import { formatRuleList } from '../sheets/rules.ts';
import { formatProject } from '../providers/sections.ts';
import { formatSheet } from '../sheets/write.ts';
import { withAssetFiles } from '../loader/asset-files.ts';
import { causeOf, EXIT, Failure, type ExitStatus } from './failure.ts';
import { readBytes, reading, writeAtomically } from './files.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { forEachFile, onOneLine, printMessage, printResult } from './report.ts';

interface FormatOptions {
  check?: boolean;
  dropComments?: boolean;
  provider?: string[];
}

function canonicalText(document: Document, providers: readonly Provider[]): string {
  if (document.kind === 'project') return formatProject(document.project, { providers });
  return document.kind === 'sheet' ? formatSheet(document.sheet) : formatRuleList(document.list);
}

function formatFile(file: string, { check, dropComments }: FormatOptions, providers: readonly Provider[]): ExitStatus {
  const bytes = readBytes(file);
  const document = reading(file, () => parseDocument(bytes));
  // The form of a project does not depend on its files, so this changes no status.
  const missing = document.kind === 'project' ? withAssetFiles(file, document.project).missing : [];
  for (const { message } of missing) printMessage(onOneLine(`${file}: ${message}`));
  const canonical = canonicalText(document, providers);
  if (bytes.equals(Buffer.from(canonical))) return EXIT.fine;
  if (check) {
    printResult(file);
    printMessage(`${file} is not in canonical form${document.hasComments ? ', and has comments' : ''}.`);
    return EXIT.projectFault;
  }
  if (document.hasComments && !dropComments) {
    const advice = 'Turn them into { "comment": "…" } blocks, or pass --drop-comments.';
    throw new Failure(EXIT.projectFault, `${file} was left alone: formatting would drop its comments. ${advice}`);
  }
  try {
    writeAtomically(file, canonical);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${file}: ${causeOf(error)}. It is unchanged.`);
  }
  printResult(file);
  if (document.hasComments) printMessage(`Dropped the comments of ${file}.`);
  return EXIT.fine;
}

export const formatCommand = new Command('format')
  .description('rewrite projects, sheets and rule lists in canonical form, and list those that change')
  .argument('<FILE...>')
  .option('--check', 'only compare, and exit with 1 if a file would change')
  .option('--drop-comments', 'also rewrite files with // or /* */ comments, which the canonical form cannot hold')
  .addOption(providerOption())
  .action(async (files: string[], options: FormatOptions) => {
    const { providers } = await loadProviders(options.provider, 'node');
    process.exitCode = await forEachFile(files, (file) => formatFile(file, options, providers));
  });
